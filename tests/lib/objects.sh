#!/usr/bin/env bash
# What the compiled library needs, keeps and branches on: contract lines 5 and 7. And that no
# routine is missing from the files that are kept by hand.
# Usage: objects.sh libnearly.a
set -euo pipefail
library=$1

# same WHAT FOUND WANTED
same() { [[ $2 == "$3" ]] || { printf '%s:\n%s\nand not:\n%s\n' "$@" && exit 1; }; }
symbols() { nm "$library" | awk -v kinds="$1" 'NF > 1 && $(NF - 1) ~ kinds { print $NF }' | sort -u; }

same "outside symbols" "$(symbols U | grep -vE '^(nearly_|nl_|_ZGV[a-zA-Z0-9]*_nearly_|_GLOBAL_OFFSET_TABLE_|__stack_chk_)')" getenv
# The dispatcher's tables are constant once they are relocated.
same "variables" "$(symbols '[bBCD]')" $'nearly_chosen_isa\nnearly_uses_estimates'

kernels=$(dirname "$0")/../../lib/include/nearly/kernels
same "routines whose largest error stands in their kernel's comment" \
    "$(sed -nE 's/^ \*   (nearly_[a-z0-9_]+) +[0-9.e+-]+  .*/\1/p' "$kernels"/*/*.h | sort)" \
    "$(sed -nE '/PAIR/!s/^NEARLY_ROUTINE\(([^,]*),.*/\1/p' "$kernels/routines.def" | sort)"

same "routines with no entry in tools/speed-goals.json" "$(
    sed -nE 's/^NEARLY_ROUTINE\([^,]*, ([^,]*), [^,]*, ([^,]*),.*/\1 \2/p' "$kernels/routines.def" |
        grep -vxFf <(jq -r 'to_entries[] | "\(.key / " " | .[]) \(.value | keys[] / " " | .[])"' \
            "$(dirname "$0")/../../tools/speed-goals.json") || true
)" ""

# A scalar vector kernel has no branch but the guard for rare arguments, and one more: a second
# test, or one behind the guard.
[[ $(uname -m) == x86_64 ]] || exit 0
branches=$(objdump -d --no-show-raw-insn "$library" | awk '
    /^[0-9a-f]+ </ { name = $2 }
    $2 ~ /^(j|call)/ && $2 != "jmp" && name ~ /_(avx2|sse2)>/ && name !~ /_array|_short_/ { count[name]++ }
    END { for (name in count) print name, count[name] }')
guarded=$(sed -nE 's/^NEARLY_ROUTINE\(([^,]*), (sin|cos|sincos|tan|exp|exp2|exp10|log|log2|log10|pow|rsqrt|cbrt),.*/<\1_avx2>:\n<\1_sse2>:/p' \
    "$kernels/routines.def")
same "kernels that branch" "$(cut -d ' ' -f 1 <<<"$branches" | sort)" "$(sort <<<"$guarded")"
same "kernels with more branches" "$(grep -v ' [12]$' <<<"$branches" || true)" ""
