"""For each line `FASTA[<tab>OUT]`, computes the SNP matrix, saves it if asked, and answers."""

import sys

import hammingdist

for line in sys.stdin:
    fasta, *out = line.rstrip("\n").split("\t")
    distances = hammingdist.from_fasta(fasta)
    if out:
        distances.lt_array.tofile(out[0])
    print("done", flush=True)
