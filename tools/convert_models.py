"""Writes MediaPipe's three networks as C++, so that the product parses no model.

usage: convert_models.py FOLDER RESULT.cpp. common/people/network.h describes what is written.
It needs nothing but Python itself, since every build runs it.
"""
import struct
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from tflite import Graph, Operation, read_graph

# Where the mesh's network and its triangles lie in their package's pack.
MESH_NETWORK = slice(2495952, 3737848)
MESH_TOPOLOGY = slice(3737848, 3757224)
CHANNEL_MULTIPLE = 8
ACTIVATIONS = {
    "relu": "kRelu",
    "prelu": "kPrelu",
    "hard swish": "kHardSwish",
    "sigmoid": "kSigmoid",
}
KINDS = {
    "convolve": "kConvolve",
    "enlarge": "kConvolve",
    "depthwise": "kDepthwise",
    "max pool": "kMaxPool",
    "mean": "kMean",
    "multiply": "kMultiply",
    "add": "kAdd",
    "resize": "kDouble",
}


@dataclass
class Step:
    kind: str
    input: int
    output: int
    other: int = -1
    kernel: int = 1
    stride: int = 1
    margin: int = 0
    activation: str = "kNone"
    weights: list[float] = field(default_factory=list)
    slopes: list[float] = field(default_factory=list)


def padded(values: list[float]) -> list[float]:
    return values + [0.0] * (-len(values) % CHANNEL_MULTIPLE)


def room_for(channels: int) -> int:
    return channels + -channels % CHANNEL_MULTIPLE


def convolution_weights(graph: Graph, operation: Operation) -> list[float]:
    """The biases, and then for each tap and input channel the weight of each output channel."""
    source, kernel, bias = operation.inputs
    weights, biases = graph.values[kernel], graph.values[bias]
    _, rows, columns, depth = graph.shapes[kernel]
    if operation.kind == "depthwise":
        taps = range(rows * columns)
        return padded(biases) + [w for t in taps for w in padded(weights[t * depth :][:depth])]
    if operation.kind == "enlarge":
        # The four pixels that each one becomes are left as four channels.
        biases, rows, columns = biases * (rows * columns), 1, 1
    stored = depth if source == graph.input else room_for(depth)
    result, length = padded(biases), rows * columns * depth
    for tap in range(rows * columns):
        for channel in range(depth):
            result += padded(weights[tap * depth + channel :: length])
        result += [0.0] * (room_for(len(biases)) * (stored - depth))
    return result


def step_for(graph: Graph, operation: Operation) -> Step:
    step = Step(KINDS[operation.kind], operation.inputs[0], operation.output)
    if operation.kind in ("add", "multiply"):
        step.other = operation.inputs[1]
    if operation.kind in ("convolve", "depthwise", "enlarge"):
        step.weights = convolution_weights(graph, operation)
    if operation.kind in ("convolve", "depthwise"):
        step.kernel, step.stride = graph.shapes[operation.inputs[1]][1], operation.stride
        before, after = graph.shapes[step.input][1], graph.shapes[step.output][1]
        step.margin = max((after - 1) * step.stride + step.kernel - before, 0) // 2
    return step


def fused_steps(graph: Graph) -> tuple[list[Step], list[int]]:
    """A sum or an activation joins the step before it, which saves a pass over the tensor."""
    uses = Counter(tensor for operation in graph.operations for tensor in operation.inputs)
    steps: list[Step] = []
    same: dict[int, int] = {}

    def only_maker_of(tensor: int) -> Step | None:
        makers = [step for step in steps if step.output == tensor and step.activation == "kNone"]
        return makers[0] if makers and uses[tensor] == 1 else None

    for operation in graph.operations:
        operation.inputs = [same.get(tensor, tensor) for tensor in operation.inputs]
        first = operation.inputs[0]
        if operation.kind in ("pad", "reshape"):
            # A sum takes the channels that its second part lacks as zeros.
            same[operation.output] = first
        elif operation.kind in ACTIVATIONS:
            maker = only_maker_of(first)
            if maker is None:
                raise ValueError("an activation follows no step of its own")
            maker.output, maker.activation = operation.output, ACTIVATIONS[operation.kind]
            if operation.kind == "prelu":
                maker.slopes = padded(graph.values[operation.inputs[1]])
        else:
            step = step_for(graph, operation)
            parts = [(step.input, step.other), (step.other, step.input)]
            for own, other in parts if step.kind == "kAdd" else []:
                maker = only_maker_of(own)
                if maker and maker.kind == "kConvolve" and maker.other < 0:
                    steps.remove(maker)
                    maker.other, maker.output, step = other, operation.output, maker
                    break
            steps.append(step)
    return steps, [same.get(tensor, tensor) for tensor in graph.outputs]


def as_literal(data: bytes) -> str:
    escapes = [f"\\{byte:o}" for byte in range(256)]
    lines = (data[at : at + 4000] for at in range(0, len(data), 4000))
    return "\n".join('"' + "".join(escapes[byte] for byte in line) + '"' for line in lines)


def network_source(name: str, graph: Graph) -> str:
    steps, outputs = fused_steps(graph)
    numbers = {graph.input: 0, -1: -1} | {step.output: n + 1 for n, step in enumerate(steps)}
    weights: list[float] = []
    rows = []
    for step in steps:
        side, channels = graph.shapes[step.output][1], graph.shapes[step.output][3]
        if step.kind == "kConvolve" and side > graph.shapes[step.input][1]:
            side, channels = side // 2, 4 * channels
        fields = [numbers[step.input], numbers[step.other], side, room_for(channels), step.kernel]
        fields += [step.stride, step.margin, len(weights), len(weights) + len(step.weights)]
        rows.append(
            f"{{Operation::{step.kind}, Activation::{step.activation}, {str(fields)[1:-1]}}},"
        )
        weights += step.weights + step.slopes
    halves = struct.pack(f"<{len(weights)}e", *weights)
    if list(struct.unpack(f"<{len(weights)}e", halves)) != weights:
        raise ValueError("a weight is no half-precision number")
    results = ", ".join(str(numbers[tensor]) for tensor in outputs)
    return f"""
const Network* {name}() {{
  static constexpr Step kSteps[] = {{{chr(10).join(rows)}}};
  static constexpr char kWeights[] = {as_literal(halves)};
  static const Network network({graph.shapes[graph.input][1]}, kSteps, {{{results}}},
                               {{kWeights, sizeof kWeights - 1}});
  return &network;
}}
"""


def fields_of(data: bytes) -> Iterator[tuple[int, int | bytes]]:
    """A protocol buffer's fields, each with its number."""
    rest = iter(data)

    def number(first: int) -> int:
        return first if first < 128 else first - 128 + 128 * number(next(rest))

    for key in rest:
        if key & 7 == 0:
            yield key >> 3, number(next(rest))
        else:
            length = 4 if key & 7 == 5 else number(next(rest))
            yield key >> 3, bytes(next(rest) for _ in range(length))


def triangles_source(topology: bytes) -> str:
    mesh = dict(fields_of(topology))[1]
    assert isinstance(mesh, bytes)
    corners = ", ".join(f"{value!r}" for key, value in fields_of(mesh) if key == 4)
    return f"""
std::span<const int16_t> mesh_triangles() {{
  static constexpr int16_t kCorners[] = {{{corners}}};
  return kCorners;
}}
"""


def main(folder: Path, result: Path) -> None:
    pack = (folder / "face_mesh/face_mesh_solution_packed_assets.data").read_bytes()
    models = {
        "face_detector": (folder / "face_detection/face_detection_full_range.tflite").read_bytes(),
        "face_mesher": pack[MESH_NETWORK],
        "segmenter": (folder / "selfie_segmentation/selfie_segmentation.tflite").read_bytes(),
    }
    parts = [network_source(name, read_graph(data)) for name, data in models.items()]
    parts.append(triangles_source(pack[MESH_TOPOLOGY]))
    parts.append("bool can_find_people() { return true; }")
    result.write_text(f'#include "people/models.h"\n\nnamespace veneer {{\n{"".join(parts)}\n}}\n')


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
