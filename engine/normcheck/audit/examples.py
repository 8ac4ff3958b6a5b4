"""A pack's examples can be checked, and the one that its forms and exercises start from conforms."""

from normcheck.api import Checker
from normcheck.audit.result import Tally
from normcheck.errors import InputError
from normcheck.files.reader import read_file
from normcheck.rulebase.rules import RuleBase
from normcheck.status import Status
from normcheck.text import Text

_DOES_NOT_CONFORM = Text(
    "the document's `example` must be complete and conform, but it does not meet {rules}",
    "пример документа (`example`) должен быть полным и отвечать требованиям, а не выполнены {rules}",
)
_UNMET = (Status.FAIL, Status.OUT_OF_SCOPE, Status.MISSING)


def examples(base: RuleBase) -> Tally:
    tally = Tally(Text("The examples can be checked", "Примеры проходят проверку"))
    checker = Checker(packs=base.packs)
    for path in (path for pack in base.packs for path in pack.examples(base.id)):
        is_chief = bool(base.holder) and path.name == base.document.example
        try:
            data = read_file(path).data
            if not (is_chief or (isinstance(data, dict) and base.is_called(str(data.get("series"))))):
                continue
            findings = checker.report(checker.submitted(path), with_drawings=False).having(*_UNMET)
        except InputError as error:
            tally.hold(False, path.name, Text(error.describe("en"), error.describe("ru")))
            continue
        unmet = ", ".join(dict.fromkeys(finding.rule for finding in findings))
        tally.hold(not (is_chief and unmet), str(path), _DOES_NOT_CONFORM.format(rules=unmet))
    return tally
