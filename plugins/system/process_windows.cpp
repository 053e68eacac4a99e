// GLib cannot start a console program without its window flashing up, nor end it with its parent.
#include <array>
#include <system_error>

#include "system/process.h"
#include "system/win32.h"

namespace veneer {
namespace {

using win32::Handle;

void require(BOOL has_succeeded) {
  if (has_succeeded == FALSE)
    throw std::system_error(static_cast<int>(GetLastError()), std::system_category());
}

// The C runtime takes backslashes as they are, except before a quotation mark.
std::wstring command_line(const std::vector<std::string>& arguments) {
  std::string line;
  for (const std::string& argument : arguments) {
    line += line.empty() ? "\"" : " \"";
    std::size_t backslashes = 0;
    for (const char letter : argument) {
      if (letter == '"') line.append(backslashes + 1, '\\');
      backslashes = letter == '\\' ? backslashes + 1 : 0;
      line += letter;
    }
    line.append(backslashes, '\\') += '"';
  }
  return win32::wide(line);
}

struct Pipe {
  Pipe() {
    std::array<HANDLE, 2> ends{};
    require(CreatePipe(&ends[0], &ends[1], nullptr, 1 << 20));
    reader.reset(ends[0]);
    writer.reset(ends[1]);
  }

  Handle reader;
  Handle writer;
};

// Its programs, and theirs, end when it is closed. That happens too when Cancel kills the plug-in.
Handle make_job() {
  Handle job(CreateJobObjectW(nullptr, nullptr));
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
  limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
  require(SetInformationJobObject(job.get(), JobObjectExtendedLimitInformation, &limits,
                                  sizeof limits));
  return job;
}

// It gets no handles but these three: another program's pipe would never end while it held one.
PROCESS_INFORMATION start_suspended(const std::vector<std::string>& arguments,
                                    std::array<HANDLE, 3> streams) {
  for (HANDLE stream : streams)
    require(SetHandleInformation(stream, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT));
  SIZE_T size = 0;
  InitializeProcThreadAttributeList(nullptr, 1, 0, &size);
  std::vector<std::byte> storage(size);
  auto* attributes = reinterpret_cast<LPPROC_THREAD_ATTRIBUTE_LIST>(storage.data());
  require(InitializeProcThreadAttributeList(attributes, 1, 0, &size));
  const std::unique_ptr<_PROC_THREAD_ATTRIBUTE_LIST, decltype(&DeleteProcThreadAttributeList)> held(
      attributes, DeleteProcThreadAttributeList);
  require(UpdateProcThreadAttribute(attributes, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST,
                                    streams.data(), sizeof streams, nullptr, nullptr));
  STARTUPINFOEXW startup{};
  startup.StartupInfo.cb = sizeof startup;
  startup.StartupInfo.dwFlags = STARTF_USESTDHANDLES;
  startup.StartupInfo.hStdInput = streams[0];
  startup.StartupInfo.hStdOutput = streams[1];
  startup.StartupInfo.hStdError = streams[2];
  startup.lpAttributeList = attributes;
  PROCESS_INFORMATION started{};
  require(CreateProcessW(win32::wide(arguments[0]).c_str(), command_line(arguments).data(), nullptr,
                         nullptr, TRUE,
                         CREATE_NO_WINDOW | CREATE_SUSPENDED | EXTENDED_STARTUPINFO_PRESENT,
                         nullptr, nullptr, &startup.StartupInfo, &started));
  return started;
}

}  // namespace

struct Process::Handles {
  Pipe input;
  Pipe output;
  Pipe errors;
  Handle job = make_job();
  Handle process;
};

Process::Process(const std::vector<std::string>& arguments)
    : handles_(std::make_unique<Handles>()) {
  const Handle input = std::move(handles_->input.reader);
  const Handle output = std::move(handles_->output.writer);
  const Handle errors = std::move(handles_->errors.writer);
  const PROCESS_INFORMATION started =
      start_suspended(arguments, {input.get(), output.get(), errors.get()});
  handles_->process.reset(started.hProcess);
  AssignProcessToJobObject(handles_->job.get(), started.hProcess);
  ResumeThread(Handle(started.hThread).get());
}

Process::~Process() {
  stop();
  WaitForSingleObject(handles_->process.get(), INFINITE);
}

std::size_t Process::read(Stream stream, std::span<std::byte> bytes) {
  const Pipe& pipe = stream == Stream::kOutput ? handles_->output : handles_->errors;
  DWORD count = 0;
  // A write of no bytes arrives as a read of none, and is not the end.
  while (count == 0) {
    if (ReadFile(pipe.reader.get(), bytes.data(), static_cast<DWORD>(bytes.size()), &count,
                 nullptr) == FALSE)
      return 0;
  }
  return count;
}

bool Process::write(std::span<const std::byte> bytes) {
  DWORD count = 0;
  return WriteFile(handles_->input.writer.get(), bytes.data(), static_cast<DWORD>(bytes.size()),
                   &count, nullptr) != FALSE;
}

bool Process::finish() {
  handles_->input.writer.reset();
  WaitForSingleObject(handles_->process.get(), INFINITE);
  DWORD status = 1;
  GetExitCodeProcess(handles_->process.get(), &status);
  return status == 0;
}

void Process::stop() {
  TerminateJobObject(handles_->job.get(), 1);
  TerminateProcess(handles_->process.get(), 1);
}

}  // namespace veneer
