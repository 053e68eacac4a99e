"""Reads as much of a TensorFlow Lite file as MediaPipe's three networks use."""
import struct
from dataclasses import dataclass
from typing import Any

# By their numbers in TensorFlow Lite's schema. The one mean pool covers its whole input.
KINDS = {
    0: "add",
    1: "mean",
    3: "convolve",
    4: "depthwise",
    6: "widen",
    14: "sigmoid",
    17: "max pool",
    18: "multiply",
    19: "relu",
    22: "reshape",
    23: "resize",
    32: "enlarge",
    34: "pad",
    40: "mean",
    54: "prelu",
    117: "hard swish",
}
SAMPLE_CODES = {0: "f", 1: "e", 2: "i"}


class Table:
    """A FlatBuffers table, whose fields go by their number."""

    def __init__(self, data: bytes, at: int) -> None:
        self.data, self.at = data, at

    def read(self, code: str, at: int) -> int:
        return int(struct.unpack_from("<" + code, self.data, at)[0])

    def place(self, field: int) -> int:
        """0 if the field is left out."""
        fields = self.at - self.read("i", self.at)
        is_listed = 4 + 2 * field < self.read("H", fields)
        offset = self.read("H", fields + 4 + 2 * field) if is_listed else 0
        return self.at + offset if offset else 0

    def follow(self, at: int) -> int:
        return at + self.read("I", at)

    def number(self, field: int, code: str = "i") -> int:
        return self.read(code, self.place(field)) if self.place(field) else 0

    def table(self, field: int) -> "Table":
        return Table(self.data, self.follow(self.place(field)))

    def array(self, field: int, code: str = "i") -> list[Any]:
        if not self.place(field):
            return []
        at = self.follow(self.place(field))
        return list(struct.unpack_from(f"<{self.read('I', at)}{code}", self.data, at + 4))

    def tables(self, field: int) -> list["Table"]:
        at = self.follow(self.place(field))
        starts = (self.follow(at + 4 + 4 * k) for k in range(self.read("I", at)))
        return [Table(self.data, start) for start in starts]


@dataclass
class Operation:
    kind: str
    inputs: list[int]
    output: int
    stride: int


@dataclass
class Graph:
    """Tensors go by their number. Only the constant ones have values."""

    shapes: list[list[int]]
    values: dict[int, list[float]]
    operations: list[Operation]
    input: int
    outputs: list[int]


def read_graph(data: bytes) -> Graph:
    model = Table(data, struct.unpack_from("<I", data)[0])
    kinds = [KINDS[max(code.number(0, "b"), code.number(3))] for code in model.tables(1)]
    main, buffers = model.tables(2)[0], model.tables(4)
    shapes = [tensor.array(0) for tensor in main.tables(0)]
    graph = Graph(shapes, {}, [], main.array(1)[0], main.array(2))
    for number, tensor in enumerate(main.tables(0)):
        if stored := bytes(buffers[tensor.number(2, "I")].array(0, "B")):
            code = SAMPLE_CODES[tensor.number(1, "b")]
            graph.values[number] = [value for (value,) in struct.iter_unpack("<" + code, stored)]
    for entry in main.tables(3):
        kind, inputs, output = kinds[entry.number(0, "I")], entry.array(1), entry.array(2)[0]
        if kind == "widen":
            graph.values[output] = graph.values[inputs[0]]
        else:
            stride = entry.table(4).number(1) if kind in ("convolve", "depthwise") else 1
            graph.operations.append(Operation(kind, inputs, output, stride))
    return graph
