"""One module's text, from its ports to `endmodule`."""

from collections.abc import Iterator, Mapping

from amaranth.hdl import Const

from ..directives import ForYosys
from .expressions import Expressions, literal
from .graph import SOURCES, Attributes, Instance, Module, Node
from .naming import ROW, UNUSED, Names, move_names_to_operations
from .processes import Branch, Process, Statement, Update, processes
from .wrapping import COLUMNS, wrapped

_INDENT = "  "


def _indented(lines: list[str]) -> list[str]:
    return [_INDENT + line if line else "" for line in lines]


def _listed(items: list[str]) -> list[str]:
    return [item + "," * (position < len(items)) for position, item in enumerate(items, 1)]


def _setting(value: object) -> str:
    """The value of an attribute or a parameter."""
    if isinstance(value, str):
        escaped = value.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n")
        return f'"{escaped}"'
    if isinstance(value, Const):
        sign = "s" * value.shape().signed
        return f"{len(value)}'{sign}h{value.value & (1 << len(value)) - 1:x}"
    if isinstance(value, int):
        return str(int(value)) if abs(value) < 1 << 31 else _setting(Const(value))
    return repr(value)


def _attributes(attributes: Attributes) -> list[str]:
    texts = ((f"(* {name} = {_setting(value)} *)", value) for name, value in attributes)
    return [_for_yosys(text) if isinstance(value, ForYosys) else text for text, value in texts]


def _for_yosys(attribute: str) -> str:
    return f"`ifdef YOSYS {attribute} `endif"


def _in_columns(items: list[str]) -> list[str]:
    column = max(map(len, items)) + 2
    across = max((COLUMNS - 6) // column, 1)
    rows = (items[start : start + across] for start in range(0, len(items), across))
    return ["".join(item.ljust(column) for item in row).rstrip() for row in rows]


def _range(node: Node) -> str:
    low = node.low + node.renumbered
    return f"[{low + node.width - 1}:{low}] " if node.width > 1 else ""


class Body:
    def __init__(self, module: Module, children: Mapping[Module, Names]) -> None:
        move_names_to_operations(module)
        self._module, self._processes = module, processes(module)
        self.names = Names(module, self._processes, children)
        self._expressions = Expressions(module, self.names.nodes, self.names.tables)

    def text(self, module_names: Mapping[Module, str]) -> str:
        """All that follows the module's name."""
        module, names = self._module, self.names
        ports = {*module.ports, *names.merged.values()}
        sources = [node for node in module.live_nodes() if node.op in SOURCES and node not in ports]
        logic = [node for node in names.order if node in names.nodes and node.op not in SOURCES]
        paragraphs = [
            *(self._table(node) for node in names.tables),
            [line for node in sources if node.op != "pin" for line in self._declaration(node)],
            [line for node in sources if node.op == "pin" for line in self._declaration(node)],
            *(self._contents(node) for node in sources if node.op == "memory"),
            list(self._wires([node for node in logic if node not in ports])),
            *(self._instance(each, module_names) for each in module.live_instances()),
            *(self._process(process) for process in self._processes),
            [self._assignment(node) for node in logic if node in ports - names.merged.keys()],
            self._unused(),
        ]
        inside = [line for lines in paragraphs if lines for line in ("", *lines)][1:]
        lines = ["(", *_indented(self._ports()), ");", *_indented(inside), "endmodule"]
        return "\n".join(map(wrapped, lines))

    def _ports(self) -> list[str]:
        lines, ports = [], self._module.ports
        column = max((len(_range(port)) for port in ports), default=0)
        for port in ports:
            node = self.names.merged.get(port, port)
            kind = "reg" if node.op == "reg" else "wire"
            name = self.names.nodes[port] + self._initial(node) + "," * (port is not ports[-1])
            lines += _attributes(port.attributes + node.attributes * (node is not port))
            lines.append(f"{port.op:<6} {kind:<4} {_range(port):<{column}}{name}")
        return lines

    @staticmethod
    def _initial(node: Node) -> str:
        if node.op != "reg" or node.detail is None:
            return ""
        return f" = {literal(node.detail >> node.low & (1 << node.width) - 1, node.width)}"

    def _declaration(self, node: Node, value: str = "") -> list[str]:
        name = self.names.nodes[node]
        if node.op == "memory":
            # Yosys would take Quartus's attribute for the name of a kind of RAM.
            unchecked = dict(node.attributes).get("no_rw_check")
            quartus = ' /* synthesis ramstyle = "no_rw_check" */' if unchecked else ""
            line = f"reg [{node.detail.bits - 1}:0] {name} [0:{node.detail.depth - 1}]{quartus};"
        else:
            kind = "reg" if node.op == "reg" else "wire"
            line = f"{kind} {_range(node)}{name}{self._initial(node)}{value};"
        return [" ".join([*_attributes(node.attributes), line])]

    def _contents(self, memory: Node) -> list[str]:
        name, bits = self.names.nodes[memory], memory.detail.bits
        words = [
            f"{name}[{address}] = {literal(word & (1 << bits) - 1, bits)};"
            for address, word in enumerate(memory.detail.contents)
        ]
        return ["initial begin", *_indented(_in_columns(words)), "end"] if words else []

    def _wires(self, nodes: list[Node]) -> Iterator[str]:
        for node in nodes:
            if node in self.names.looped:
                yield from self._declaration(node)
        for node in nodes:
            if node in self.names.looped:
                yield self._assignment(node)
            else:
                yield from self._declaration(node, f" = {self._expressions.definition(node)}")

    def _assignment(self, node: Node) -> str:
        return f"assign {self.names.nodes[node]} = {self._expressions.definition(node)};"

    def _table(self, node: Node) -> list[str]:
        """A function. Without `rom_style`, Yosys may make a block RAM of it, which is slower."""
        name, row_bits, mask = self.names.tables[node], len(node.operands[0]), (1 << node.width) - 1
        cases = [
            f"{row_bits}'d{row}: {name} = {node.width}'d{entry >> node.low & mask};"
            for row, entry in enumerate(node.detail)
        ]
        lines = [*_in_columns(cases), f"default: {name} = {node.width}'bx;"]
        inside = [f'(* rom_style = "logic" *) case ({ROW})', *_indented(lines), "endcase"]
        opening = f"function [{node.width - 1}:0] {name}(input [{row_bits - 1}:0] {ROW});"
        return [opening, *_indented(inside), "endfunction"]

    def _instance(self, instance: Instance, module_names: Mapping[Module, str]) -> list[str]:
        values = {key: bits for key, bits in instance.connected().items() if bits}
        values |= {key: pin.bits for key, pin in instance.outputs.items() if pin.width}
        if isinstance(instance.of, str):
            kind, keys = instance.of, list(values)
        else:
            kind, keys = module_names[instance.of], [port.index for port in instance.of.ports]
        name = self.names.instances[instance]
        opening = [f"{kind} {name} ("]
        if instance.parameters:
            settings = [f".{key}({_setting(value)})" for key, value in instance.parameters]
            opening = [f"{kind} #(", *_indented(_listed(settings)), f") {name} ("]
        connections = [
            f".{self.names.port_name(instance, key)}({self._expressions.value(values[key])})"
            for key in keys
        ]
        return [*_attributes(instance.attributes), *opening, *_indented(_listed(connections)), ");"]

    def _process(self, process: Process) -> list[str]:
        clock = self._expressions.value(process.clock)
        # Yosys leaves a register alone only if its process, and not its declaration, says so.
        keep = f"{_for_yosys('(* keep *)')} " * process.preserved
        return [
            f"{keep}always @(posedge {clock}) begin",
            *_indented(self._statement(process.body)),
            "end",
        ]

    def _statement(self, statement: Statement) -> list[str]:
        if not isinstance(statement, Branch):
            return [self._update(update) for update in statement]
        arms: list[tuple[str, Statement]] = []
        while isinstance(statement, Branch):
            test = f"if ({self._expressions.value(statement.condition)})"
            arms.append((f"else {test}" if arms else test, statement.then))
            statement = statement.otherwise
        arms += [("else", statement)] * bool(statement)
        if all(isinstance(arm, list) and len(arm) == 1 for _, arm in arms):
            lines = [f"{opening} {self._statement(arm)[0]}" for opening, arm in arms]
            if max(map(len, lines)) < COLUMNS - 8:
                return lines
        lines = []
        for opening, arm in arms:
            lines += [f"{'end ' * bool(lines)}{opening} begin", *_indented(self._statement(arm))]
        return [*lines, "end"]

    def _update(self, update: Update) -> str:
        target = self.names.nodes[update.target]
        if update.target.op == "memory":
            target = self._expressions.word(update.target, update.address)
            if len(update.value) < update.target.detail.bits:
                target += f"[{update.offset + len(update.value) - 1}:{update.offset}]"
        return f"{target} <= {self._expressions.value(update.value)};"

    def _unused(self) -> list[str]:
        """Linters take a net of this name as a list of the bits that are unread on purpose."""
        names = self.names
        unread = [
            bit
            for node in reversed(names.order)
            if node in names.nodes and node.op not in ("output", "memory")
            for bit in node.bits
            if bit not in names.read
        ]
        return [f"wire {UNUSED} = &{self._expressions.value((*unread, 0))};"] if unread else []
