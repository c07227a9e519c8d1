"""Rules that keep the source readable: imports run one way, folders are small, and a name means one thing."""

import ast
from collections import defaultdict
from functools import cache
from graphlib import TopologicalSorter
from importlib.util import resolve_name

import pytest
from folders import ROOT

FOLDERS = [path.parent for path in ROOT.glob("*/__init__.py")]
FILES = {
    ".".join(("rigforge", *path.relative_to(ROOT).with_suffix("").parts)): path
    for folder in FOLDERS
    for path in folder.rglob("*.py")
}
PACKAGES = sorted(name.removesuffix(".__init__") for name in FILES if name.endswith(".__init__"))
MACHINES = [path.parent.name for path in ROOT.glob("assemblies/*/manual.py")]
MOST_FILES = 20
LONGEST_TOP_FILE = 200


@cache
def tree(module):
    return ast.parse(FILES[module].read_bytes())


@cache
def imports(module):
    """The file and the name of all that it imports from the package, even for type checking or inside a function."""
    found = []
    for node in ast.walk(tree(module)):
        if isinstance(node, ast.ImportFrom):
            source = resolve_name("." * node.level + (node.module or ""), module.rpartition(".")[0])
            for alias in node.names:
                homes = (f"{source}.{alias.name}", f"{source}.{alias.name}.__init__", source, f"{source}.__init__")
                found += [(home, alias.name) for home in homes if home in FILES][:1]
    return found


@pytest.mark.parametrize("package", ["rigforge", *PACKAGES])
def test_nothing_in_a_folder_imports_in_a_circle(package):
    """Each file in it, and each folder in it as a whole, is one node."""

    def node(module):
        return module.removeprefix(f"{package}.").partition(".")[0]

    graph = defaultdict(set)
    for module in (name for name in FILES if name.startswith(f"{package}.")):
        graph[node(module)] |= {node(home) for home, _ in imports(module) if home.startswith(f"{package}.")}
    order = TopologicalSorter({name: needs - {name} for name, needs in graph.items()}).static_order()
    assert set(order) == set(graph)


def test_no_folder_is_crowded():
    counts = {package: sum(name.rpartition(".")[0] == package for name in FILES) for package in PACKAGES}
    assert {package: count for package, count in counts.items() if count > MOST_FILES} == {}


def test_no_two_classes_share_a_name():
    """Each kind has a `Duty`, and it means the same in all."""
    homes = defaultdict(list)
    for module in FILES:
        for node in tree(module).body:
            if isinstance(node, ast.ClassDef) and node.name != "Duty":
                homes[node.name].append(module)
    assert {name: modules for name, modules in homes.items() if len(modules) > 1} == {}


def test_no_line_packs_several_assignments():
    packed = [
        f"{module}:{node.lineno}"
        for module in FILES
        for node in ast.walk(tree(module))
        if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Tuple) and isinstance(node.value, ast.Tuple)
    ]
    assert packed == []


def test_threads_grades_and_keys_come_from_the_catalogue_in_use():
    built_in = {"THREADS", "thread", "bolt_grade", "key_for", "metric"}
    users = [
        (module, name)
        for module in FILES
        for home, name in imports(module)
        if name in built_in and home.startswith("rigforge.catalog") and not module.startswith("rigforge.catalog")
    ]
    assert users == []


def test_there_are_five_machines_with_the_same_files():
    assert len(MACHINES) == 5
    for machine in MACHINES:
        assert {"machine", "duty", "manual"} <= {path.stem for path in (ROOT / "assemblies" / machine).glob("*.py")}


@pytest.mark.parametrize("machine", MACHINES)
def test_a_top_file_is_short(machine):
    assert len(FILES[f"rigforge.assemblies.{machine}.machine"].read_bytes().splitlines()) <= LONGEST_TOP_FILE


@pytest.mark.parametrize("machine", MACHINES)
def test_a_machine_imports_only_what_any_kind_could(machine):
    """No other kind, nothing private, and not the search or its trials."""
    own = f"rigforge.assemblies.{machine}."
    shared = tuple(f"rigforge.{name}." for name in ("catalog", "checks", "sizing", "parts", "components"))
    engine = ("rigforge.sizing.search", "rigforge.sizing.trial")
    wrong = [
        (module, home, name)
        for module in FILES
        if module.startswith(own)
        for home, name in imports(module)
        if not home.startswith((own, *shared, "rigforge.assemblies.core.")) or home in engine or name.startswith("_")
    ]
    assert wrong == []
