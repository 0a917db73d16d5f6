# A proposed edit of flags.yaml. `npm run review` compares the two files.
__context?env=prod&user=checkout:0..50:
  features: { newCheckout: true }
