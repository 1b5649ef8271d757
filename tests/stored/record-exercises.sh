#!/bin/sh
# Prints exercises.jsonl: what the binary $1 gives for its presets and a spread of drills. Needs jq.
set -eu
binary=$1
HOME=$(mktemp -d)
export HOME LC_ALL=C.UTF-8
unset XDG_DATA_HOME XDG_STATE_HOME
trap 'rm -r "$HOME"' EXIT

ids() {
    "$binary" list --format json | jq -r '.exercises[].id'
    for method in adaptive ans arithmetic calc classify compare digram divergence dyadic entropy fano fixed huffman \
        integer joint kraft lossy lz77 lz78 lzw markov rle sfe shannon stein truncated tunstall typical variables; do
        "$binary" drill "$method" --seed 1 >/dev/null 2>&1 || continue
        for level in 1 2 3; do
            for seed in 1 42 987654321; do echo "drill/$method/$level/$seed"; done
        done
    done
}

# A question holds its problem only where that differs from the problem of the question before.
for id in $(ids); do
    { "$binary" solve "$id" --format json; "$binary" sheet "$id" --format json; } | jq -cs --arg id "$id" '
        .[1].exercises[0].questions as $all
        | {id: $id, values: .[0].values, questions: [$all | keys[] as $n | .[$n]
            | if $n > 0 and .problem == $all[$n - 1].problem then {id, ask} else {id, ask, problem} end]}'
done
