#include "video/program.h"

#include <array>

#include "messages/text.h"
#include "video/ffmpeg_place.h"

namespace veneer {
namespace {

constexpr std::size_t kComplaintBytes = 400;

Process start_program(Program::Arguments arguments) {
  arguments[0] = find_ffmpeg(arguments[0]);
  if (arguments[0].empty()) throw UserError(advice_on_ffmpeg());
  try {
    return Process(arguments);
  } catch (const std::runtime_error& error) {
    refuse_as_not_running(error.what());
  }
}

}  // namespace

void refuse_as_not_running(const std::string& complaints) {
  throw UserError(
      formatted(_("ffmpeg does not run. Install it again. It says: %s"), complaints.c_str()));
}

Program::Program(const Arguments& arguments) : process_(start_program(arguments)) {
  // The thread must not throw, so it never allocates.
  complaints_.reserve(kComplaintBytes);
  listener_ = std::thread(&Program::collect_complaints, this);
}

Program::~Program() {
  stop();
  if (listener_.joinable()) listener_.join();
}

// It reads to the end, since a program whose pipe is full would wait for ever.
void Program::collect_complaints() {
  std::array<char, 4096> part{};
  while (const std::size_t count =
             process_.read(Process::Stream::kErrors, std::as_writable_bytes(std::span(part))))
    complaints_.append(part.data(), std::min(count, kComplaintBytes - complaints_.size()));
}

bool Program::read(std::span<std::byte> bytes) {
  while (!bytes.empty()) {
    const std::size_t count = process_.read(Process::Stream::kOutput, bytes);
    if (count == 0) return false;
    bytes = bytes.subspan(count);
  }
  return true;
}

// On Windows, ffprobe ends its lines with two letters.
std::string Program::read_some() {
  std::string part;
  while (part.empty()) {
    part.resize(1 << 16);
    part.resize(process_.read(Process::Stream::kOutput, std::as_writable_bytes(std::span(part))));
    if (part.empty()) break;
    std::erase(part, '\r');
  }
  return part;
}

std::string Program::read_all() {
  std::string text;
  for (std::string part = read_some(); !part.empty(); part = read_some()) text += part;
  return text;
}

bool Program::finish() {
  const bool succeeded = process_.finish();
  if (listener_.joinable()) listener_.join();
  return succeeded;
}

std::string Program::complaints() const {
  const std::string text = single_spaced(take_string(g_utf8_make_valid(complaints_.c_str(), -1)));
  return text.empty() ? "-" : text;
}

Program::Arguments operator+(Program::Arguments first, const Program::Arguments& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace veneer
