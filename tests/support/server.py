"""A real GIMP that evaluates Script-Fu for a test, through its own server on this machine."""
import contextlib
import os
import signal
import socket
import struct
import subprocess
import tempfile
import time
from pathlib import Path

from support import scheme


class GimpError(Exception):
    pass


def wait_for(condition, what, seconds=90, pause=0.05):
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        result = condition()
        if result:
            return result
        time.sleep(pause)
    raise TimeoutError(f"gave up waiting for {what}")


def children_of(pid):
    """Their folders in /proc."""
    found = []
    for children in Path(f"/proc/{pid}/task").glob("*/children"):
        with contextlib.suppress(OSError):
            found += [Path("/proc", child) for child in children.read_text().split()]
    return found


def plug_in_in(pid):
    """Veneer's plug-in among the process's descendants, once it runs a procedure."""
    for child in children_of(pid):
        with contextlib.suppress(OSError):
            words = (child / "cmdline").read_bytes().split(b"\0")
            if words[0].endswith(b"/veneer") and b"-run" in words:
                return int(child.name)
        if found := plug_in_in(child.name):
            return found
    return None


class Server:
    def __init__(self, profile, program=("gimp-console", "-i"), **environment):
        self.profile = profile
        self.is_awaiting = False
        self.scratch = Path(tempfile.mkdtemp(dir=profile.home))
        self.log_file = self.scratch / "gimp.log"
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        serve = f'(plug-in-script-fu-server RUN-NONINTERACTIVE "127.0.0.1" {port} "/dev/null")'
        with self.log_file.open("w") as log:
            self.process = subprocess.Popen(
                [*program, "--batch-interpreter=plug-in-script-fu-eval", "-b", serve],
                env=profile.environment(G_MESSAGES_DEBUG="veneer", **environment),
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        self.connection = wait_for(lambda: self.connect(port), "GIMP to start", 120)
        self.replies = self.connection.makefile("rb")

    def connect(self, port):
        assert self.process.poll() is None, self.log()
        try:
            return socket.create_connection(("127.0.0.1", port), timeout=180)
        except ConnectionRefusedError:
            return None

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.connection.close()
        os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()

    def log(self):
        return self.log_file.read_text(errors="replace")

    def logged_numbers(self, words):
        """The number after each debug message with these words."""
        return [int(line.split()[-1]) for line in self.log().split("\n")[:-1] if words in line]

    def send(self, expression):
        self.is_awaiting = True
        text = f"(begin (write {expression}) (newline))".encode()
        self.connection.sendall(b"G" + struct.pack(">H", len(text)) + text)

    def receive(self):
        # The server writes in small pieces, and would wait 40 ms for each to be acknowledged.
        self.connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_QUICKACK, 1)
        _, failed, length = struct.unpack(">cBH", self.replies.read(4))
        self.is_awaiting = False
        text = self.replies.read(length).decode(errors="replace")
        if failed:
            raise GimpError(text)
        return scheme.read(text)

    def eval(self, expression):
        self.send(expression)
        return self.receive()

    def plug_in_pid(self):
        return plug_in_in(self.process.pid)

    @staticmethod
    def watch(pid, pause=0.005):
        """Yields what the system says of a process, again and again until it ends."""
        while True:
            try:
                lines = Path(f"/proc/{pid}/status").read_text().splitlines()
            except OSError:
                return
            status = {name: value.strip() for name, _, value in (n.partition(":") for n in lines)}
            if status["State"].startswith("Z"):
                return
            yield status
            time.sleep(pause)
