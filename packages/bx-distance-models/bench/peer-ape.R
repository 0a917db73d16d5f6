# For each line `FASTA[<tab>OUT]`, computes the TN93 matrix, saves it if asked, and answers.
library(ape)
input <- file("stdin", "r")
while (length(line <- readLines(input, 1)) > 0) {
  paths <- strsplit(line, "\t")[[1]]
  distances <- dist.dna(read.FASTA(paths[1]), model = "TN93", pairwise.deletion = TRUE)
  if (length(paths) > 1) writeBin(as.vector(distances), paths[2])
  cat("done\n")
  flush(stdout())
}
