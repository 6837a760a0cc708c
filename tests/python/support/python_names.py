"""Every public Python name of the package as a line of text, and whether such a line still holds.

A line is `python MODULE [NAME[.MEMBER][(PARAMETERS)]]`. A parameter ends in `=` if it has a
default, and those after `*` can only be given by name.
"""

import ast
import inspect
import re
from enum import Enum
from importlib import import_module
from pathlib import Path

import censal


def python_names():
    source = Path(censal.__file__).parent
    for path in sorted(source.rglob("*.py")):
        if path.stem == "__main__":
            continue
        parts = path.relative_to(source.parent).with_suffix("").parts
        module = import_module(".".join(parts).removesuffix(".__init__"))
        start = f"python {module.__name__}"
        yield start
        defined = _defined(ast.parse(path.read_bytes()).body)
        for name in _public({*defined, *getattr(module, "__all__", ())}):
            value = getattr(module, name)
            is_code = isinstance(defined.get(name), ast.FunctionDef | ast.ClassDef)
            yield f"{start} {name}{_parameters(value) if is_code else ''}"
            if isinstance(defined.get(name), ast.ClassDef):
                for member in members(value):
                    method = getattr(value, member, None)
                    called = (
                        _parameters(method)
                        if inspect.isroutine(method) and callable(method)
                        else ""
                    )
                    yield f"{start} {name}.{member}{called}"


def members(kind):
    """The public methods, properties, fields and attributes that censal's own classes give it."""
    names = set()
    for base in kind.__mro__:
        if base.__module__.startswith("censal"):
            source = inspect.getsource(base)
            names |= {
                *_defined(ast.parse(source).body[0].body),
                *re.findall(r"self\.(\w+)", source),
            }
    return _public(names)


def fault(line):
    """Why a program that used this name would now fail, or None."""
    module, name, member, parameters = re.fullmatch(
        r"python (\S+) ?(\w+)?\.?(\w+)?(?:\((.*)\))?", line
    ).groups()
    try:
        value = import_module(module)
        value = getattr(value, name) if name else value
        if member and not hasattr(value, member) and member not in members(value):
            return "it is gone"
        if parameters is not None:
            _call_as_before(getattr(value, member) if member else value, parameters.split())
    except (ImportError, AttributeError, TypeError) as error:
        return str(error)
    return None


def _call_as_before(function, parameters):
    """Bind the old parameters: by position, by name, and leaving out those that had defaults."""
    signature = inspect.signature(function)
    star = next((at for at, p in enumerate(parameters) if p.startswith("*")), len(parameters))
    placed = [parameter.rstrip("=") for parameter in parameters[:star]]
    named = [parameter for parameter in parameters[star:] if not parameter.startswith("*")]
    if list(signature.parameters)[: len(placed)] != placed:
        raise TypeError(f"it now takes ({' '.join(signature.parameters)})")
    signature.bind(*placed, **dict.fromkeys(parameter.rstrip("=") for parameter in named))
    signature.bind(
        *(parameter for parameter in parameters[:star] if not parameter.endswith("=")),
        **dict.fromkeys(parameter for parameter in named if not parameter.endswith("=")),
    )


def _parameters(function):
    if inspect.isclass(function) and issubclass(function, Enum):
        return ""
    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:  # A class that inherits a built-in constructor.
        return ""
    words = []
    for parameter in parameters:
        if parameter.name.startswith("_"):
            continue
        if parameter.kind >= parameter.VAR_POSITIONAL and "*" not in words:
            words.append("*")
        if parameter.kind not in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            words.append(parameter.name + "=" * (parameter.default is not parameter.empty))
    return f"({' '.join(words)})"


def _defined(statements):
    """The statement that defines each name in the body of a module or class."""
    found = {}
    for statement in statements:
        if isinstance(statement, ast.FunctionDef | ast.ClassDef):
            found[statement.name] = statement
        elif isinstance(statement, ast.Assign | ast.AnnAssign):
            for node in ast.walk(statement):
                if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
                    is_target = statement.value is None or node not in ast.walk(statement.value)
                    found |= {node.id: statement} if is_target else {}
    return found


def _public(names):
    return sorted(name for name in names if not name.startswith("_"))
