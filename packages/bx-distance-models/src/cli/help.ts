import { AMBIGUITIES, METRICS } from '../options.ts';

export const HELP = `Usage: bx-distance COMMAND [FILE] [OPTIONS]

FILE is aligned FASTA, gzipped or not. Without it, or with -, standard input is read.

Commands
  matrix     every distance               tsv (square), csv, phylip, json
  links      pairs within --threshold     csv, tsv, json
  clusters   groups that links connect    csv, tsv, json; also reads link files
  nearest    each sequence's -k nearest   csv, tsv, json

Options
  -m, --metric NAME      ${Object.keys(METRICS).join(', ')}
                         (default: hamming, the share of sites that differ)
  -t, --threshold D      the largest distance that is a link
  -a, --ambiguity MODE   ${Object.keys(AMBIGUITIES).join(', ')} (default: skip)
  -g, --max-ambiguity G  average a pair once this share of its sites needs resolving
      --min-overlap N    give no distance to a pair with fewer than N sites to compare
      --gamma ALPHA      gamma-distributed rates, for jc69, k2p, tn92 and tn93
  -s, --against FILE     compare FILE's sequences with these references only
  -k, --k N              neighbours for each sequence (default: 1)
      --shard I/N        do part I of N, counted from 1
      --truncate         accept unequal lengths, and compare up to the shorter
  -j, --threads N        (default: as many as the job can use)
  -f, --format NAME      (default: by the ending of --output, or the first one listed)
  -o, --output FILE      appears only once it is complete (default: standard output)
  -q, --quiet            no progress bar
  -h, --help
  -v, --version

Examples
  bx-distance links pol.fasta -m tn93 -a resolve -t 0.015 -o links.csv
  bx-distance matrix core.aln.gz -m snps > snps.tsv
  bx-distance clusters pol.fasta shard-1.csv shard-2.csv
`;
