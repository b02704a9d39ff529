#!/usr/bin/env python3
"""Prints Rust that compiles only while a release's documented items keep their paths and types.

usage: released_api.py CRATE.json... > api.rs

The files are rustdoc's JSON of each library (format 57); host/tests/released/main.rs says how to make them.
"""

import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Json = Any

# Where other crates export what rustdoc knows by the module that defines it.
EXPORTED = {"core": "std", "alloc": "std", "rust_hdl_core": "rust_hdl", "rust_hdl_widgets": "rust_hdl"}
# Traits that the compiler adds, or that a derive needs, and that no program names.
INTERNAL_TRAITS = {"Freeze", "StructuralPartialEq", "UnsafeUnpin", "Unpin", "UnwindSafe", "RefUnwindSafe", "Drop"}


def kind_of(tagged: Json) -> tuple[str, Json]:
    """The variant of one of rustdoc's enums, and what it holds."""
    return (tagged, None) if isinstance(tagged, str) else next(iter(tagged.items()))


def angled(parts: list[str]) -> str:
    return f"<{', '.join(parts)}>" if parts else ""


def constant(text: str) -> str:
    """A constant's name is not in scope here, so its value is left to the compiler."""
    return "_" if len(text) > 1 and not text.isdigit() else text


def living(lifetime: str, text: str) -> str:
    """Types with each lifetime that is left out made this one."""
    return re.sub(r"&(?!')", f"&{lifetime} ", text).replace("'_", lifetime)


class Crate:
    def __init__(self, file: str, public: dict[tuple[str, ...], str]) -> None:
        """`public` is shared by all crates, and gives an item's public path by the one that defines it."""
        self.json = json.loads(Path(file).read_text())
        self.public = public
        self.self_type = ""
        root = self.item(self.json["root"])
        self.items = sorted(self.walk(root, root["name"]), key=lambda entry: entry[0])
        for path, item in self.items:
            if item:
                public.setdefault(self.definition(item["id"]), path)

    def item(self, number: int) -> Json:
        return self.json["index"].get(str(number))

    def definition(self, number: int) -> tuple[str, ...]:
        return tuple(self.json["paths"][str(number)]["path"])

    def walk(self, module: Json, prefix: str) -> Iterator[tuple[str, Json]]:
        """Every public path, with its item unless that is another crate's."""
        for item in map(self.item, module["inner"]["module"]["items"]):
            name = item["name"]
            if use := item["inner"].get("use"):
                name, item = use["name"], self.item(use["id"])
            path = prefix if use and use["is_glob"] else f"{prefix}::{name}"
            if item and "module" in item["inner"]:
                yield from self.walk(item, path)
            elif not item and self.json["paths"][str(use["id"])]["kind"] == "module":
                origin = "::".join(self.definition(use["id"]))
                inside = [each for each in self.public.values() if each.startswith(f"{origin}::")]
                yield from ((path + each.removeprefix(origin), None) for each in inside)
            else:
                yield path, item

    def path(self, path: Json) -> str:
        """Raises KeyError for a type of these crates that has no public name."""
        defined = self.definition(path["id"])
        crate, name = EXPORTED.get(defined[0], defined[0]), defined[-1]
        if crate.startswith("onebit"):
            return self.public[defined] + self.arguments(path["args"])
        modules = {"std": defined[1 : 3 if "atomic" in defined else 2], "rust_hdl": ("prelude",)}.get(crate, ())
        return "::".join([crate, *modules, name]) + self.arguments(path["args"])

    def arguments(self, arguments: Json) -> str:
        if not arguments:
            return ""
        kind, inner = kind_of(arguments)
        if kind == "parenthesized":
            return f"({', '.join(map(self.type, inner['inputs']))}){self.result(inner['output'])}"
        parts = [
            self.type(value) if kind == "type" else constant(value["expr"]) if kind == "const" else value
            for kind, value in map(kind_of, inner["args"])
        ]
        for each in inner["constraints"]:
            kind, binding = kind_of(each["binding"])
            rest = f" = {self.type(binding['type'])}" if kind == "equality" else f": {self.bounds(binding)}"
            parts.append(each["name"] + rest)
        return angled(parts)

    def result(self, output: Json) -> str:
        return f" -> {self.type(output)}" if output else ""

    def bounds(self, bounds: list[Json]) -> str:
        kept = [(kind, inner) for kind, inner in map(kind_of, bounds) if kind != "use"]
        return " + ".join(self.path(inner["trait"]) if kind == "trait_bound" else inner for kind, inner in kept)

    def type(self, tagged: Json) -> str:
        match kind_of(tagged):
            case "generic", "Self":
                return self.self_type
            case (("generic" | "primitive"), name):
                return str(name)
            case "resolved_path", path:
                return self.path(path)
            case "borrowed_ref", to:
                lifetime = f"{to['lifetime']} " if to["lifetime"] else ""
                return f"&{lifetime}{'mut ' * to['is_mutable']}{self.type(to['type'])}"
            case "slice", element:
                return f"[{self.type(element)}]"
            case "array", array:
                return f"[{self.type(array['type'])}; {array['len']}]"
            case "tuple", parts:
                return f"({', '.join(map(self.type, parts))}{',' * (len(parts) == 1)})"
            case "impl_trait", bounds:
                return f"impl {self.bounds(bounds)}"
            case "function_pointer", {"sig": signature}:
                inputs = ", ".join(self.type(each) for _, each in signature["inputs"])
                return f"fn({inputs}){self.result(signature['output'])}"
            case "dyn_trait", traits:
                bounds = [self.path(each["trait"]) for each in traits["traits"]] + [traits["lifetime"]]
                return f"(dyn {' + '.join(filter(None, bounds))})"
        raise ValueError(f"a new kind of type: {tagged}")

    def generics(self, *lists: Json) -> str:
        parts = []
        for parameter in (parameter for generics in lists for parameter in generics["params"]):
            name, (kind, inner) = parameter["name"], kind_of(parameter["kind"])
            if kind == "const":
                parts.append(f"const {name}: {self.type(inner['type'])}")
            elif not inner.get("is_synthetic"):
                parts.append(f"{name}: {self.bounds(inner.get('bounds', []))}".removesuffix(": "))
        return angled(sorted(parts, key=lambda part: not part.startswith("'")))

    def function(self, path: str, function: Json, *outer: Json) -> str:
        inputs = [self.type(each) for _, each in function["sig"]["inputs"]]
        result = self.result(function["sig"]["output"])
        # A method's result borrows from `self`, which is an argument like any other here.
        if (
            inputs
            and function["sig"]["inputs"][0][0] == "self"
            and inputs[0][0] == "&"
            and living("'s", result) != result
        ):
            inputs[0], result = "&'s " + inputs[0][1:], living("'s", result)
            outer += ({"params": [{"name": "'s", "kind": {"lifetime": {}}}]},)
        parameters = ", ".join(f"a{at}: {each}" for at, each in enumerate(inputs))
        call = f"{path}({', '.join(f'a{at}' for at in range(len(inputs)))})"
        generics = self.generics(*outer, function["generics"])
        return f"{generics}({parameters}){result} {{ {call} }}"

    def members(self, implementation: Json) -> Iterator[str]:
        self.self_type = self.type(implementation["for"])
        generics = implementation["generics"]
        for member in map(self.item, implementation["items"]):
            path, (kind, inner) = f"<{self.self_type}>::{member['name']}", kind_of(member["inner"])
            if kind == "function":
                yield self.function(path, inner, generics)
            else:
                yield f"{self.generics(generics)}() {{ let _: {self.type(inner['type'])} = {path}; }}"

    def traits(self, implementations: list[Json]) -> Iterator[str]:
        names = []
        for each in implementations:
            if each["trait"] and not (each["is_negative"] or each["blanket_impl"] or each["generics"]["params"]):
                is_own = self.type(each["for"]) == self.self_type
                if is_own and self.definition(each["trait"]["id"])[-1] not in INTERNAL_TRAITS:
                    names.append(living("'static", self.path(each["trait"])))
        if names:
            yield f"() {{ fn is<T: {' + '.join(sorted(names))}>() {{}} is::<{self.self_type}>() }}"

    def pattern(self, path: str, item: Json, shape: Json) -> str:
        """A match arm that names the fields of a struct or a variant, and their types."""
        _, inner = kind_of(shape)
        numbers = inner["fields"] if isinstance(inner, dict) else inner or []
        is_closed = "non_exhaustive" not in item["attrs"] and None not in numbers
        is_closed &= not (isinstance(inner, dict) and inner["has_stripped_fields"])
        fields = [self.item(number) for number in numbers if number is not None]
        names = [f"{field['name']}: f{at}" for at, field in enumerate(fields)] + [".."] * (not is_closed)
        types = "".join(f" let _: {self.type(f['inner']['struct_field'])} = f{at};" for at, f in enumerate(fields))
        return f"{path} {{ {', '.join(names)} }} => {{{types} }}"

    def checks(self, path: str, item: Json) -> Iterator[str]:
        """Functions, each without `fn` and its name, that use all of an item."""
        kind, inner = kind_of(item["inner"])
        if kind == "function":
            yield self.function(path, inner)
        elif kind == "constant":
            yield f"() {{ let _: {self.type(inner['type'])} = {path}; }}"
        elif kind == "trait":
            self.self_type = "S"
            bound = {"name": "S", "kind": {"type": {"bounds": [{"outlives": path}]}}}
            for member in map(self.item, inner["items"]):
                if function := member["inner"].get("function"):
                    yield self.function(f"<S as {path}>::{member['name']}", function, {"params": [bound]})
        elif kind in ("struct", "enum"):
            self.self_type = path + angled([parameter["name"] for parameter in inner["generics"]["params"]])
            if kind == "struct":
                arms = [self.pattern(path, item, inner["kind"])]
            else:
                variants = map(self.item, inner["variants"])
                arms = [self.pattern(f"{path}::{v['name']}", v, v["inner"]["variant"]["kind"]) for v in variants]
                arms += ["_ => {}"] * ("non_exhaustive" in item["attrs"])
            yield f"{self.generics(inner['generics'])}(it: {self.self_type}) {{ match it {{ {' '.join(arms)} }} }}"
            implementations = [self.item(number)["inner"]["impl"] for number in inner["impls"]]
            if not inner["generics"]["params"]:
                yield from self.traits(implementations)
            for implementation in implementations:
                if not implementation["trait"]:
                    yield from self.members(implementation)


def main(files: list[str]) -> None:
    public: dict[tuple[str, ...], str] = {}
    print("// Written by tools/released_api.py from the release. Never edit it: mend the library.")
    for crate in [Crate(file, public) for file in files]:
        for path, item in crate.items:
            print(f"mod {path.replace('::', '__')} {{\n    use {path} as _;")
            for number, check in enumerate(crate.checks(path, item) if item else []):
                print(f"    fn f{number}{check}")
            print("}")


if __name__ == "__main__":
    main(sys.argv[1:])
