"""Our side of printed-results.yaml, where one finding does not give it."""

from normcheck.series.permafrost_1_220_1_4m.wind import cantilever


def column_sways(run):
    return [1000 * sway for sway in run.numbers("PF-04u/column", "one_column", "m")]


def with_the_printed_shares(run):
    pairs = list(zip([0.657, 0.59, 0.52, 0.824], run.numbers("PF-04b@Y", "level_forces", "tf"), strict=True))
    segments = [3.5, 2.38, 3.3, 3.3]
    column = cantilever([share * force / 56 for share, force in pairs], segments)
    diaphragm = cantilever([(1 - share) * force / 2 for share, force in pairs], segments)
    return [*column.moments[:2], *diaphragm.moments[:2], diaphragm.shears[0]]
