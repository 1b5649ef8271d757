"""Huffman's code by another tool, as CSV. Usage: peer.py komm|dahuffman FILE_OF_COUNTS"""

import csv
import sys


def komm_words(counts):
    import komm

    total = sum(counts)
    code = komm.HuffmanCode([count / total for count in counts])
    return ["".join(map(str, word)) for word in code.codewords]


def dahuffman_words(counts):
    import dahuffman

    # The end marker is one of the symbols, so that it adds none.
    table = dahuffman.HuffmanCodec.from_frequencies(dict(enumerate(counts)), eof=0).get_code_table()
    return [format(table[symbol][1], f"0{table[symbol][0]}b") for symbol in range(len(counts))]


if __name__ == "__main__":
    with open(sys.argv[2]) as file:
        counts = [int(count) for count in file.read().split()]
    words = {"komm": komm_words, "dahuffman": dahuffman_words}[sys.argv[1]](counts)
    csv.writer(sys.stdout).writerows(zip(range(len(counts)), counts, map(len, words), words))
