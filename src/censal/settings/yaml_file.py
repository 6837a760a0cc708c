"""Read a settings file as YAML, within limits that no office should meet."""

import re
from pathlib import Path
from typing import Any

import yaml

from censal.errors import InputError

MOST_BYTES = 2_000_000
MOST_DEPTH = 30
MOST_VALUES = 100_000  # An alias counts as all that it repeats.
MOST_LETTERS = 10_000  # Of one value.


def read_settings(path: Path) -> dict[str, Any]:
    """The file's settings as written, before any is checked."""
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
        if len(content) > MOST_BYTES:
            raise InputError(f"{path}: a settings file may have {MOST_BYTES:,} bytes. Shorten it.")
        written = yaml.load(content, _Loader)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}. Name a settings file.") from None
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise InputError(f"{path}{line}: {error.problem}. Mend the YAML.") from None
    except (yaml.YAMLError, ValueError) as error:
        cause = str(error).splitlines()[0]
        raise InputError(f"{path}: {cause}. Save it as YAML, in UTF-8.") from None
    if not isinstance(written, dict | None):
        raise InputError(f"{path}: settings are lines of `name: value`.")
    return written or {}


class _Loader(yaml.SafeLoader):
    """YAML in which 01001 is a county's code, not an octal number, and no key is given twice."""

    def __init__(self, content: bytes) -> None:
        super().__init__(content)
        self._depth = self._deepest = self._values = 0
        self._sizes: dict[str, tuple[int, int]] = {}  # The values and depth under each anchor.

    def compose_node(self, parent: Any, index: Any) -> Any:
        """Measure each value as it is read, so that a file is refused before it is expanded."""
        event: Any = self.peek_event()  # type: ignore[no-untyped-call]
        is_alias = isinstance(event, yaml.AliasEvent)
        if is_alias and event.anchor in self.anchors and event.anchor not in self._sizes:
            raise _fault(f"the alias *{event.anchor} lies inside its own anchor", event)
        values, depth = self._sizes.get(event.anchor, (1, 1)) if is_alias else (1, 1)
        values_before, deepest_before = self._values, self._deepest
        self._values += values
        self._deepest = self._depth + depth
        if self._deepest > MOST_DEPTH:
            raise _fault(f"settings may be nested {MOST_DEPTH} deep, and these are deeper", event)
        if self._values > MOST_VALUES:
            limit = f"settings may hold {MOST_VALUES:,} values, counting all that aliases repeat"
            raise _fault(f"{limit}, and these hold more", event)
        if len(getattr(event, "value", "")) > MOST_LETTERS:
            raise _fault(f"a value may have {MOST_LETTERS:,} characters, and this has more", event)

        self._depth += 1
        node = super().compose_node(parent, index)
        self._depth -= 1
        if event.anchor and not is_alias:
            self._sizes[event.anchor] = self._values - values_before, self._deepest - self._depth
        self._deepest = max(self._deepest, deepest_before)
        return node

    def construct_code_or_int(self, node: yaml.ScalarNode) -> int | str:
        return node.value if re.fullmatch(r"0\d+", node.value) else self.construct_yaml_int(node)

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                raise _fault(f'"{key.value}" is given twice', key)
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)


_Loader.add_constructor("tag:yaml.org,2002:int", _Loader.construct_code_or_int)


def _fault(problem: str, at: Any) -> yaml.MarkedYAMLError:
    return yaml.MarkedYAMLError(problem=problem, problem_mark=at.start_mark)
