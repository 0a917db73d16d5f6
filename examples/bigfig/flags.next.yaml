# A proposed edit of flags.yaml, which `npm run review` compares with it.
__context?env=prod&user=checkout:0..50:
  features: { newCheckout: true }
