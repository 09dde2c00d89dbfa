"""Does the twenty recipes with pymarc, on the ISO 2709 of standard input.

Prints one JSON object. Under each number from 1 to 18 are the fields of every record after that recipe.
"""

import collections
import copy
import json
import re
import sys
import unicodedata
from collections.abc import Callable

from pymarc import Field, Indicators, MARCReader, Record, Subfield


def add(record: Record, tag: str, text: str) -> None:
    earlier = [at for at, field in enumerate(record.fields) if field.tag.isdigit() and field.tag <= tag]
    field = Field(tag, Indicators(" ", " "), [Subfield("a", text)])
    record.fields.insert(earlier[-1] + 1 if earlier else 0, field)


def values(record: Record, tag: str, code: str) -> list[str]:
    return [value for field in record.get_fields(tag) for value in field.get_subfields(code)]


def rewrite(record: Record, tag: str, code: str, change: Callable[[str], str]) -> None:
    for field in record.get_fields(tag):
        field.subfields = [Subfield(own, change(value) if own == code else value) for own, value in field.subfields]


def drop(record: Record, is_doomed: Callable[[Field, Subfield], bool]) -> None:
    for field in [field for field in record.fields if field.subfields]:
        field.subfields = [each for each in field.subfields if not is_doomed(field, each)]
        if not field.subfields:
            record.fields = [other for other in record.fields if other is not field]


def is_empty(field: Field, subfield: Subfield) -> bool:
    is_coded = field.tag.startswith("1") or subfield.code in "5678"
    return not (subfield.value if is_coded else subfield.value.strip())


def split_and_join(record: Record) -> None:
    fields: list[Field] = []
    notes: dict[object, Field] = {}
    for field in record.fields:
        if field.tag == "101" and len(field.get_subfields("a")) > 1:
            general = [each for each in field.subfields if each.code == "2"]
            fields.append(Field("101", field.indicators, []))
            for each in field.subfields:
                if each.code == "a" and "a" in fields[-1]:
                    fields[-1].subfields += [one for one in general if one not in fields[-1].subfields]
                    fields.append(Field("101", field.indicators, []))
                fields[-1].subfields.append(each)
        elif field.tag == "340":
            general = tuple(each for each in field.subfields if each.code in "2578")
            first = notes.setdefault((field.indicators, general), field)
            if first is field:
                fields.append(field)
            else:
                end = max(at for at, each in enumerate(first.subfields) if each not in general) + 1
                first.subfields[end:end] = [each for each in field.subfields if each not in general]
        else:
            fields.append(field)
    record.fields = fields


def follow(number: int, record: Record) -> Record:
    match number:
        case 1:
            record.fields = [field for field in record.fields if not re.fullmatch(r"9\d\d", field.tag)]
        case 2:
            add(record, "830", "Checked in 2026")
        case 3 if "102" not in record:
            add(record, "102", "XX")
        case 4:
            for field in record.get_fields("550"):
                if "5" not in field:
                    later = (at for at, each in enumerate(field.subfields) if each.code not in "03")
                    field.add_subfield("5", "z", next(later, None))
        case 5:
            drop(record, lambda field, subfield: (field.tag, subfield.code) == ("200", "9"))
        case 6:
            drop(record, lambda field, _: field.tag == "810" and "http" in " ".join(field.get_subfields("a")))
        case 7:
            rewrite(record, "810", "a", lambda text: text.replace("Wikipedia", "Wikipédia"))
            rewrite(record, "200", "f", lambda text: re.sub(r"^(\d{4})-(\d{4})$", r"\1–\2", text))
        case 8 if not any("France" in text for text in values(record, "810", "a")):
            rewrite(record, "801", "a", lambda text: text.replace("FR", "BE"))
        case 9:
            rewrite(record, "810", "b", lambda text: "Found: " + text.removeprefix("Found: "))
        case 10:
            rewrite(record, "340", "a", lambda text: text.rstrip(" ,;:"))
            rewrite(record, "340", "a", lambda text: text if text.endswith((".", "!", "?")) else text + ".")
        case 11:
            for field in record.get_fields("200"):
                if "b" in field:
                    field.indicator2 = "1"
        case 12:
            rewrite(record, "100", "a", lambda text: text[:9] + "eng" + text[12:] if len(text) >= 12 else text)
        case 13:
            for field in record.get_fields("001"):
                add(record, "035", f"(OLD){field.data}")
        case 14 if "200" in record:
            for field in record.get_fields("400"):
                if "f" not in field:
                    end = max(at for at, each in enumerate(field.subfields) if "a" <= each.code < "f") + 1 if "a" in field else 0
                    field.subfields[end:end] = [Subfield("f", text) for text in record["200"].get_subfields("f")]
        case 15:
            for field in record.get_fields("700")[1:]:
                field.tag = "701"
            for field in record.get_fields("810"):
                field.subfields = [Subfield("9" if code == "b" else code, text) for code, text in field.subfields]
        case 16:
            rewrite(record, "200", "a", str.upper)
        case 17:
            record.fields.sort(key=lambda field: field.tag)
            drop(record, is_empty)
            record.fields = [field for field in record.fields if field.subfields or (field.data or "").strip()]
        case 18:
            split_and_join(record)
    return record


records = list(MARCReader(sys.stdin.buffer.read(), force_utf8=True))
identifiers = [record["001"].data if "001" in record else "" for record in records]
results: dict[object, object] = {
    number: [follow(number, copy.deepcopy(record)).as_dict()["fields"] for record in records] for number in range(1, 19)
}
tests: dict[str, Callable[[Record], bool]] = {
    "200 and not 810": lambda record: "200" in record and "810" not in record,
    "count(4--) > 1": lambda record: sum(field.tag.startswith("4") for field in record.fields) > 1,
    '001 in file("ids.txt")': lambda record: "001" in record and record["001"].data in identifiers[::7],
}
results["ids"] = "\n".join(identifiers[::7])
results["selected"] = {test: [it.as_dict()["fields"] for it in records if holds(it)] for test, holds in tests.items()}
results["tags"] = collections.Counter(field.tag for record in records for field in record.fields)
results["values"] = collections.Counter(
    unicodedata.normalize("NFC", text) for record in records for text in values(record, "801", "b")
)
results["rows"] = [[own, " | ".join(values(record, "801", "b"))] for own, record in zip(identifiers, records)]
json.dump(results, sys.stdout)
