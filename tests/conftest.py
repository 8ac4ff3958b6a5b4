import gc
import os

# As the command line does: threads only slow the solvers' small blocks, and a check's objects die with it.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(50_000)
