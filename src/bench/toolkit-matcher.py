"""Looks each line of standard input up in a TSV memory with translate-toolkit, and prints the times and best matches."""
import json
import sys
import time

from translate.search.match import matcher
from translate.storage.po import pounit

peer = matcher([], max_candidates=9, min_similarity=50, max_length=2000)
with open(sys.argv[1], encoding="utf-8", newline="\n") as rows:
    next(rows)
    for row in rows:
        source, target = row.rstrip("\n").split("\t")
        unit = pounit(source)
        unit.target = target
        peer.extendtm(unit, sort=False)
peer.extendtm([], sort=True)

results = []
for query in sys.stdin.read().split("\n"):
    start = time.perf_counter()
    matches = peer.matches(query)
    milliseconds = 1000 * (time.perf_counter() - start)
    results.append({"milliseconds": milliseconds, "best": matches[0].source if matches else ""})
print(json.dumps(results))
