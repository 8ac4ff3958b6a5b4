"""The remarks as BCF 2.1 topics, which the designer opens in the program that made the model."""

import io
import re
import zipfile
from collections.abc import Iterator
from datetime import UTC, datetime
from typing import TYPE_CHECKING
from uuid import NAMESPACE_URL, uuid5
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from normcheck.knowledge.document import place_text
from normcheck.reports.decisions import signed
from normcheck.reports.documents.frame import document_words
from normcheck.reports.key_titles import without_keys
from normcheck.reports.model import Finding, Report
from normcheck.reports.render import what_was_found
from normcheck.status import Status
from normcheck.text import Text, printable

if TYPE_CHECKING:
    from normcheck.bim.places import Viewpoint

_KINDS = {
    Status.FAIL: ("Error", "High"),
    Status.OUT_OF_SCOPE: ("Error", "High"),
    Status.UNDECIDED: ("Request", "Normal"),
    Status.MISSING: ("Request", "Normal"),
    Status.WARNING: ("Warning", "Low"),
}
_IFC_GUID = re.compile(r"[0-9A-Za-z_$]{22}")
_NEEDED = Text("Inputs that are missing", "Недостающие исходные данные")
_SNAPSHOT, _NEAREST = (800, 600), 0.1


def write_bcf(report: Report) -> bytes:
    """A topic for each numbered remark. Its identifier outlasts a resubmission, so a viewer updates it."""
    archive = _Archive(report)
    for number, finding in enumerate(report.remarks, 1):
        title = ", ".join(filter(None, (finding.title, finding.subject_title)))
        text = "\n".join(filter(None, _description(report, finding)))
        archive.topic(number, f"{finding.provision}. {title}", text, finding)
    if report.needed:
        lines = (f"{each.title} ({', '.join(each.provisions)})" for each in report.needed)
        archive.topic(len(report.remarks) + 1, _NEEDED[report.language], "\n".join(lines), None)
    return archive.finished()


def _description(report: Report, finding: Finding) -> Iterator[str]:
    words, language = document_words(report.language), report.language
    found, citation = what_was_found(finding), finding.citation
    source = f"{citation.document}, {place_text(citation.place)[language]}"
    yield f"{words[finding.standing]}."
    yield found and f"{words['found']}. {without_keys(found, report.key_titles, language)}"
    yield f"{words['requirement']} ({source}). {finding.clause}"
    yield "" if finding.inherited else finding.working
    yield without_keys(finding.note or "", report.key_titles, language)
    if decision := finding.decision:
        yield f"{words[decision.outcome]} ({signed(decision, language)}): {decision.reason}"
    is_settled = finding.decision and finding.status == Status.UNDECIDED
    remedy = words["bring_into_line"] if is_settled or not finding.remedy else finding.remedy
    yield f"{words['remedy']}. {without_keys(remedy, report.key_titles, language)}"


def _add(parent: Element, tag: str, text: object = None, **attributes: str) -> Element:
    child = SubElement(parent, tag, attributes)
    # XML has no way to hold most control characters.
    child.text = None if text is None else "\n".join(map(printable, str(text).split("\n")))
    return child


class _Archive:
    def __init__(self, report: Report) -> None:
        self.report, self.content = report, io.BytesIO()
        self.files = zipfile.ZipFile(self.content, "w", zipfile.ZIP_DEFLATED)
        self.now = datetime.now(UTC).isoformat(timespec="seconds")
        version = Element("Version", VersionId="2.1")
        _add(version, "DetailedVersion", "2.1")
        self.write("bcf.version", version)
        project = Element("ProjectExtension")
        _add(_add(project, "Project", ProjectId=self.guid()), "Name", report.design.name)
        _add(project, "ExtensionSchema", "")
        self.write("project.bcfp", project)

    def guid(self, *parts: str) -> str:
        design = self.report.design
        return str(uuid5(NAMESPACE_URL, ascii(("normcheck", design.series, design.name, *parts))))

    def write(self, name: str, root: Element) -> None:
        indent(root)
        self.files.writestr(name, tostring(root, encoding="UTF-8", xml_declaration=True))

    def topic(self, number: int, title: str, description: str, finding: Finding | None) -> None:
        report, key = self.report, finding.key if finding else ("needed", "")
        guid, view = self.guid(*key), report.viewpoints.get(key)
        kind, priority = _KINDS[finding.standing if finding else Status.MISSING]
        markup = Element("Markup")
        if view:
            _add(_add(_add(markup, "Header"), "File", isExternal="true"), "Filename", view.file)
        topic = _add(markup, "Topic", Guid=guid, TopicType=kind, TopicStatus="Open")
        _add(topic, "Title", f"{number}. {title}")
        _add(topic, "Priority", priority)
        _add(topic, "Index", number)
        _add(topic, "Labels", finding.citation.document if finding else report.document.designation)
        _add(topic, "CreationDate", self.now)
        signers = (report.review and report.review.particulars, report.office)
        _add(
            topic,
            "CreationAuthor",
            next((s.prepared_by for s in signers if s and s.prepared_by), "Normcheck"),
        )
        _add(topic, "Description", description)
        if view:
            entry = _add(markup, "Viewpoints", Guid=self.guid(*key, "view"))
            _add(entry, "Viewpoint", "viewpoint.bcfv")
            _add(entry, "Snapshot", "snapshot.png")
            self.write(f"{guid}/viewpoint.bcfv", _visualisation(view, self.guid(*key, "view")))
            self.files.writestr(f"{guid}/snapshot.png", _snapshot(view))
        self.write(f"{guid}/markup.bcf", markup)

    def finished(self) -> bytes:
        self.files.close()
        return self.content.getvalue()


def _visualisation(view: "Viewpoint", guid: str) -> Element:
    from normcheck.bim.places import FIELD_OF_VIEW

    root = Element("VisualizationInfo", Guid=guid)
    components = _add(root, "Components")
    if view.elements:
        _add_components(_add(components, "Selection"), view)
    _add(components, "Visibility", DefaultVisibility="true")
    if view.elements:
        _add_components(_add(_add(components, "Coloring"), "Color", Color="D32F2F"), view)
    camera = _add(root, "PerspectiveCamera")
    for tag, vector in (("ViewPoint", view.eye), ("Direction", view.direction), ("UpVector", view.up)):
        parent = _add(camera, f"Camera{tag}")
        for axis, value in zip("XYZ", vector, strict=True):
            _add(parent, axis, f"{value:.6f}")
    _add(camera, "FieldOfView", FIELD_OF_VIEW)
    return root


def _add_components(parent: Element, view: "Viewpoint") -> None:
    for element in view.elements:
        if _IFC_GUID.fullmatch(element):
            _add(parent, "Component", IfcGuid=element)
        else:
            _add(_add(parent, "Component"), "AuthoringToolId", element)


def _snapshot(view: "Viewpoint") -> bytes:
    """Viewers list topics by their pictures. This one has the members' axes, as the camera sees them."""
    import numpy as np
    from PIL import Image, ImageDraw

    from normcheck.bim.places import FIELD_OF_VIEW

    size = 2 * np.array(_SNAPSHOT)
    image = Image.new("RGB", tuple(size.tolist()), "white")
    camera = np.array([np.cross(view.direction, view.up), -view.up, view.direction]).T
    focus = size[1] / 2 / np.tan(np.radians(FIELD_OF_VIEW / 2))
    for lines, colour, width in ((view.structure, "#9aa0a6", 2), (view.chosen, "#d32f2f", 6)):
        seen = (lines - view.eye) @ camera
        seen = seen[(seen[:, :, 2] > _NEAREST).all(axis=1)]
        for line in size / 2 + focus * seen[:, :, :2] / seen[:, :, 2:]:
            ImageDraw.Draw(image).line(line.ravel().tolist(), colour, width)
    content = io.BytesIO()
    image.reduce(2).save(content, "PNG")
    return content.getvalue()
