"""Python values as Scheme text, and back."""
import os
import re

TOKEN = re.compile(r'#\(|[()]|"(?:\\.|[^"\\])*"|[^\s()]+')


class Symbol(str):
    """Text that goes into a call unquoted."""


def write(value):
    if isinstance(value, Symbol):
        return value
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, (str, os.PathLike)):
        return '"%s"' % str(value).replace("\\", "\\\\").replace('"', '\\"')
    if isinstance(value, (list, tuple)):
        return "(vector %s)" % " ".join(map(write, value))
    return repr(value)


def read_atom(token):
    if token.startswith('"'):
        return re.sub(r"\\(.)", r"\1", token[1:-1])
    for kind in (int, float):
        try:
            return kind(token)
        except ValueError:
            pass
    return Symbol(token)


def read(text):
    stack = [[]]
    for token in TOKEN.findall(text):
        if token in ("(", "#("):
            stack.append([])
        elif token == ")":
            done = stack.pop()
            stack[-1].append(done)
        else:
            stack[-1].append(read_atom(token))
    return stack[0][0] if stack[0] else None
