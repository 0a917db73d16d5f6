export const HELP = `Usage: bx-distance COMMAND [FILE] [OPTIONS]

FILE is FASTA, PHYLIP, NEXUS, Clustal or Stockholm, plain or packed with gzip, xz, zstd or bzip2.
Without it, or with -, standard input is read.

Commands
  matrix     every distance               tsv (square), csv, square-csv, phylip, strict-phylip, json
  links      pairs within --threshold     csv, tsv, json
  clusters   groups that links connect    csv, tsv, json; also reads tables of distances
  nearest    each sequence's -k nearest   csv, tsv, json
  tree       a tree of the distances      newick
  mst        the minimum spanning tree    csv, tsv, json
  align      FILE aligned to --reference  fasta

Reading
      --reference FILE      align the sequences to this one first
      --id first-word       cut each id at its first space
      --dots first|gap      whether a dot is the first sequence's site, or a gap (default)
      --other-letters-as-n  read * and letters that are not IUPAC codes as N
      --truncate            accept aligned sequences that end at different sites

Filtering
      --min-coverage C      leave out samples with A, C, G or T at less than this share of sites
      --mask FILE.bed       leave out these sites; may be given more than once
      --complete-deletion   keep only sites where every sample has A, C, G or T

Measuring
  -m, --metric NAME         snps, hamming, p, jc69, k2p, tn92, tn93, transitions, transversions,
                            sites, or ape's name (default: hamming, the share of sites that differ)
  -t, --threshold D         the largest distance that is a link
  -a, --ambiguity MODE      skip, average, resolve, gapmm (default: skip)
  -g, --max-ambiguity G     average a pair once this share of its sites needs resolving
      --min-overlap N       give no distance to a pair with fewer than N sites to compare
  -l, --overlap-above N     as tn93's -l: the same as --min-overlap N+1
      --gamma ALPHA         gamma-distributed rates, for jc69, k2p, tn92 and tn93
  -s, --against FILE        compare FILE's sequences with these references only
  -k, --k N                 neighbours for each sequence (default: 1)
      --shard I/N           do part I of N, counted from 1
  -j, --threads N           (default: as many as the job can use)

Trees
      --method nj|upgma     neighbour joining (default), or UPGMA
      --negative keep|zero  what to do with negative branch lengths (default: keep)

Writing
  -f, --format NAME         (default: by the ending of --output, or the first one listed)
  -o, --output FILE         appears only once it is complete (default: standard output)
      --precision N         round distances to N decimal places (default: every digit)
      --previous FILE       keep the cluster names of this earlier result of clusters
      --exact-ids           do not guard ids that a spreadsheet would run as formulas
      --strict              make warnings errors
  -q, --quiet               no progress bar
  -h, --help
  -v, --version

Examples
  bx-distance links pol.fasta -m tn93 -a resolve -g 0.015 --min-overlap 500 -t 0.015 -o links.csv
  bx-distance clusters genomes.fasta.xz --reference ref.fasta --min-coverage 0.9 -m snps -t 2
  bx-distance matrix core.aln.gz -m snps > snps.tsv
  bx-distance tree pol.fasta -m tn93 --precision 6 -o pol.nwk
  bx-distance clusters pol.fasta shard-1.csv shard-2.csv --previous last-week.csv
`;
