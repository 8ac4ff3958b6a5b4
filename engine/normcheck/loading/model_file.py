"""Reads the IFC or SAF model that a design names."""

from normcheck.errors import InputError, Refusal
from normcheck.facts.sections import Design
from normcheck.files.parsed import Parsed
from normcheck.files.reader import read_bytes
from normcheck.loading.attachments import Attachments
from normcheck.rulebase.catalogue import model_base
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text

_ENDINGS = (".ifc", ".ifczip", ".zip", ".xlsx", ".xls", ".ods")
_UNKNOWN_ENDING = Text(
    "expected the name of an IFC file or a SAF workbook, not “{name}”",
    "нужно имя файла IFC или книги SAF, а задано «{name}»",
)
_NO_FILES_HERE = Text(
    "a design sent on its own cannot refer to “{name}”; remove this key, "
    "or check the two files together at the desk or with `normcheck check`",
    "проект, переданный отдельно, не может ссылаться на «{name}»; удалите этот ключ "
    "либо проверьте оба файла вместе на странице «Проверка» или командой `normcheck check`",
)
_HELD = Text("the design is held against the model {name}", "проект сверен с моделью {name}")


def with_its_model(
    parsed: Parsed, base: RuleBase, design: Design, attachments: Attachments
) -> tuple[RuleBase, Design]:
    """The rule base gains the rules of rules/models, and the design's `model_file` all that they read."""
    if not (name := design.model_file):
        return base, design
    from normcheck.bim.holding import held_against
    from normcheck.bim.telling import NO_HOOK, hook_of

    try:
        if (hook := hook_of(base.document.package)) is None:
            raise Refusal(NO_HOOK, series=base.id)
        if not name.lower().endswith(_ENDINGS):
            raise Refusal(_UNKNOWN_ENDING, name=name[:100])
        if attachments.folder is None and attachments.beside is None:
            raise Refusal(_NO_FILES_HERE, name=name[:100])
        path = attachments.in_folder(name)
    except Refusal as refusal:
        raise InputError([parsed.problem(("model_file",), refusal.cause)]) from None
    attachments.files[path] = attachments.beside[path.name] if attachments.beside else read_bytes(path)
    attachments.accounts.append(_HELD.format(name=name))
    named = held_against(design, hook, attachments.files[path], str(path))
    return model_base(base), design.model_copy(update={"model_file": named})
