"""What a reviewer does at the desk, for the browser tests."""

WAREHOUSE, FAULTY = "ke-01-56-warehouse.yaml", "ke-01-56-workshop-faulty.yaml"
VERDICTS = {
    "pass": "Соответствует при условии проверки по чертежам",
    "fail": "Не соответствует",
    "out_of_scope": "Вне области применения",
    "incomplete": "Проверка не завершена",
}
GIVE = """answers => answers.forEach(([key, value]) => {
  const own = (selector) => document.querySelectorAll(`#form [data-key="${key}"] ${selector}`);
  const box = document.getElementById(`input-${key}`);
  if (value.length === 0) return own("[type=checkbox]")[0].click();
  if (box) {
    box.value = [value].flat().join("; ");
    return box.dispatchEvent(new Event(box.matches("select") ? "change" : "input"));
  }
  for (let count = (value.length ?? 1) - own("> .group").length; count > 0; count--) {
    [...own("> header > .add"), ...own("> .add")].at(-1).click();
  }
})"""


def settled(page, state="current"):
    page.wait_for_selector(f'#desk[data-state="{state}"]:not([inert])')


def open_example(page, name):
    page.click(f'[data-example="{name}"]')
    settled(page)


def to_the_start(page):
    """As the browser's Back does, without loading the page again."""
    page.evaluate("location.hash = ''")
    page.wait_for_selector("#start")


def begin(page, series):
    page.click(f'#start [data-series="{series}"]')
    settled(page)


def asked(page):
    parts = page.locator('#form [data-tone="needed"]:visible')
    return parts.evaluate_all("parts => parts.map(part => part.dataset.key)")


def give(page, answers):
    """Through the form's own controls, but in one call, since each of Playwright's waits for the page."""
    page.evaluate(GIVE, list(answers.items()))


def upload(page, name, content):
    page.set_input_files("#file", {"name": name, "mimeType": "text/plain", "buffer": content})


def field(page, key):
    return page.locator(f'[id="input-{key}"]')


def part(page, key):
    return page.locator(f'#form [data-key="{key}"]')


def verdict(page):
    return page.locator("#verdict .word")


def tick_first(page, author="Эксперт"):
    page.click("#tab-checklist")
    page.fill("#panel-checklist .author", author)
    tick = page.locator("#panel-checklist .item input").first
    tick.check()
    settled(page)
    return tick


def download(page, what, folder, depth=None):
    page.click("#downloads summary")
    if depth:
        page.select_option("#depth", depth)
    with page.expect_download() as arriving:
        page.click(f'[data-download="{what}"]')
    path = folder / arriving.value.suggested_filename
    arriving.value.save_as(path)
    return path


def as_files(named):
    return [{"name": name, "mimeType": "text/plain", "buffer": content} for name, content in named.items()]


GRID = {
    "grid.yaml": b"series: space-frames\nnodes: nodes.csv\nbars: bars.csv\n",
    "nodes.csv": b"x,y,z,support\n0,0,1,xyz\n3,0,1,yz\n3,3,1,z\n0,3,1,z\n1.5,1.5,0,\n",
    "bars.csv": b"start,end\n1,2\n2,3\n3,4\n4,1\n1,5\n2,5\n3,5\n4,5\n",
}
"""One pyramid, with its nodes and bars in tables."""
