"""The shape of the package: what ships, what imports what, and what stays unloaded."""

import ast
import subprocess
import sys
import tomllib
from fnmatch import fnmatch
from importlib.metadata import packages_distributions
from importlib.util import resolve_name

import pytest
from folders import ROOT

import rigforge

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
SETUPTOOLS = PROJECT["tool"]["setuptools"]
# Each folder imports only from those in earlier rows.
LAYERS = (
    {"catalog", "side_by_side"},
    {"checks"},
    {"sizing"},
    {"parts"},
    {"components"},
    {"assemblies"},
    {"specs"},
    {"drawings", "fea", "fitting"},
    {"exports"},
    {"studies"},
    {"cli"},
)
RANK = {folder: rank for rank, layer in enumerate(LAYERS) for folder in layer}
FOLDERS = sorted(path.parent.name for path in ROOT.glob("*/__init__.py"))


def files_in(folder):
    paths = (ROOT / folder).rglob("*")
    return [path for path in paths if path.is_file() and "__pycache__" not in path.parts and path.name[0] != "."]


def package_of(path):
    return ".".join(("rigforge", *path.parent.relative_to(ROOT).parts))


def imported_by(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package_of(path))
            yield from (f"{module}.{alias.name}" for alias in node.names)


def modules_after(code):
    script = f"import sys\n{code}\nprint(*sys.modules, file=sys.stderr)"
    return set(
        subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stderr.split()
    )


def test_every_package_is_listed():
    found = {package_of(path) for folder in FOLDERS for path in files_in(folder) if path.suffix == ".py"}
    assert set(SETUPTOOLS["packages"]) == found | {"rigforge"}


def test_every_data_file_is_shipped():
    globs = [
        ROOT.joinpath(*package.split(".")[1:], pattern)
        for package, patterns in SETUPTOOLS["package-data"].items()
        for pattern in patterns
    ]
    data = [ROOT / "py.typed", *(path for folder in FOLDERS for path in files_in(folder) if path.suffix != ".py")]

    def shipped(path):
        return any(len(path.parts) == len(glob.parts) and fnmatch(str(path), str(glob)) for glob in globs)

    assert [path for path in data if not shipped(path)] == []


def test_every_folder_is_type_checked():
    assert set(FOLDERS) <= set(PROJECT["tool"]["pyright"]["include"])


@pytest.mark.parametrize("folder", FOLDERS)
def test_a_folder_imports_only_from_earlier_ones(folder):
    allowed = {name for name, rank in RANK.items() if rank < RANK[folder]} | {folder, "__version__"}
    if folder == "cli":
        allowed |= set(rigforge.__all__)
    wrong = [
        (path.name, name)
        for path in files_in(folder)
        if path.suffix == ".py"
        for name in imported_by(path)
        if name.partition(".")[0] in RANK or (name.startswith("rigforge.") and name.split(".")[1] not in allowed)
    ]
    assert wrong == []


def test_no_folder_hides_another_module_when_python_runs_in_the_checkout():
    installed = {name for name, owners in packages_distributions().items() if set(owners) != {"rigforge"}}
    assert set(FOLDERS) & (sys.stdlib_module_names | installed) == set()


def test_the_public_names():
    promised = {"load", "size", "build", "kinds", "template", "Spec", "Design", "SpecError", "DesignFailed"}
    promised |= {"export_fea", "MissingSolver", "sweep"}
    assert set(rigforge.__all__) == promised | {"OutputError", "__version__"}
    assert all(callable(getattr(rigforge, name)) for name in promised | {"OutputError"})
    assert rigforge.__version__ == PROJECT["project"]["version"]
    assert not hasattr(rigforge, "Kind")


def test_importing_the_package_loads_nothing_else():
    assert {name for name in modules_after("import rigforge") if name.startswith(("rigforge.", "pint"))} == set()


def test_sizing_loads_no_cad_or_drawing_library():
    loaded = modules_after(
        "import rigforge\n"
        "from rigforge.cli.commands import app\n"
        "for kind in rigforge.kinds():\n"
        "    for flags in ([], ['--json']):\n"
        "        assert not app(['size', kind, *flags], standalone_mode=False)"
    )
    assert "rigforge.exports.tables.record" in loaded
    heavy = {"cadquery", "OCP", "vtkmodules", "ezdxf", "matplotlib", "reportlab", "scipy"}
    heavy |= {"ngsolve", "netgen", "Pynite", "pint", "plotly"}
    assert loaded & heavy == set()
