"""Turns each int multiplication by a power of two into a shift.

    grail run program.gr --filter 'ljvm=python3 shift.py'
"""

import json
import sys

program = json.load(sys.stdin)
if (program["language"], program["version"]) != ("ljvm", 1):
    sys.exit("shift.py reads version 1 of ljvm")

for owner in program["classes"]:
    for method in owner["methods"]:
        for block in method.get("blocks", []):
            for binding in block["body"]:
                if binding["kind"] == "binary" and binding["operator"] == "mul" and binding["type"] == "I":
                    left, right = binding["args"]
                    # A variable is a string, and a constant is an object.
                    factor = right["value"] if isinstance(right, dict) else 0
                    if factor > 0 and factor & (factor - 1) == 0:
                        binding["operator"] = "shl"
                        binding["args"] = [left, {"kind": "int", "value": factor.bit_length() - 1}]

json.dump(program, sys.stdout)
