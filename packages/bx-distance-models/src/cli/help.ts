export const HELP = `Usage: bx-distance COMMAND [FILE...] [OPTIONS]
       bx-distance differences FILE... ID1 ID2 [OPTIONS]

FILE is an alignment (FASTA, PHYLIP, NEXUS, Clustal or Stockholm), a multi-sample VCF, or a table of
cgMLST alleles. It may be compressed with gzip, xz, zstd or bzip2.
Several files are read as one set of samples. Without a file, or with -, standard input is read.
clusters, tree and mst also read tables of distances.

Commands                                    Formats (the first is the default)
  matrix       every distance               tsv (square), csv, square-csv, phylip, strict-phylip, json
  links        pairs within --threshold     csv, tsv, json
  clusters     groups of linked samples      csv, tsv, json
  nearest      each sample's -k nearest     csv, tsv, json
  tree         a tree of the distances      newick
  mst          the minimum spanning tree    csv, tsv, json
  differences  where two samples differ     csv, tsv, json
  align        FILE aligned to --reference  fasta

Reading
      --reference FILE      align the sequences to this one first
      --input KIND          alleles or distances, for a table that could be either
      --id first-word       cut each id at its first space
      --dots first|gap      read a dot as the same as the first sequence, or as a gap (default)
      --other-letters-as-n  read * and letters that are not IUPAC codes as N
      --truncate            accept aligned sequences that end at different sites

Filtering
      --exclude ID          leave out this sample; may be repeated
      --min-coverage C      leave out samples with A, C, G or T at less than this share of sites
      --mask FILE.bed       leave out these sites; may be repeated
      --complete-deletion   keep only sites where every sample has A, C, G or T

Measuring
  -m, --metric NAME         snps, hamming, p, jc69, k2p, tn92, tn93, transitions, transversions,
                            sites, or ape's name (default: hamming, the share of sites that differ;
                            snps for a VCF; allele tables count the loci that differ)
  -t, --threshold D         link pairs at or below this distance; clusters accepts a list: 2,5,12
  -a, --ambiguity MODE      how to count codes such as R and N: skip (default), average, resolve, gapmm
  -g, --max-ambiguity G     with -a resolve, average a pair if this share of its sites needs resolving
      --min-overlap N       a pair with fewer than N sites to compare has no distance
  -l, --overlap-above N     the same as --min-overlap N+1, like tn93's -l
      --gamma ALPHA         gamma-distributed rates, for jc69, k2p, tn92 and tn93
  -s, --against FILE        compare the samples with those in this file, instead of with each other
  -k, --k N                 the number of neighbours that nearest finds for each sample (default: 1)
      --shard I/N           split the job into N parts, and do only part I (from 1 to N)
  -j, --threads N           the number of threads (default: as many as the job can use)

Trees
      --method nj|upgma     neighbour joining (default), or UPGMA
      --negative keep|zero  what to do with negative branch lengths (default: keep)
      --root midpoint|ID    root the tree at its midpoint, or on one sample's branch
      --order input|tree    the order of a matrix's rows (default: input)

Writing
  -f, --format NAME         the output format (default: from the file extension of --output)
  -o, --output FILE         write to this file instead of standard output; it appears when complete
      --precision N         round distances to N decimal places (default: every digit)
      --previous FILE       keep the cluster names from this output of an earlier run
      --summary FILE.json   also write the settings, the warnings, and the clusters that changed
      --exact-ids           do not put an apostrophe before ids that look like spreadsheet formulas
      --strict              stop with an error at any warning
      --allow CODE          with --strict, do not stop at this warning; may be repeated
  -q, --quiet               show no progress bar
  -h, --help
  -v, --version

Examples
  bx-distance links pol.fasta -m tn93 -a resolve -g 0.015 --min-overlap 500 -t 0.015 -o links.csv
  bx-distance clusters genomes.fasta.xz --reference ref.fasta --min-coverage 0.9 -m snps -t 2
  bx-distance clusters results_alleles.tsv -t 4,7,15 --min-coverage 0.95
  bx-distance matrix core.aln.gz -m snps > snps.tsv
  bx-distance tree pol.fasta -m tn93 --precision 6 -o pol.nwk
  bx-distance clusters archive.fa new.fa -m snps -t 2,5,12 --previous week1.csv -o week2.csv
`;
