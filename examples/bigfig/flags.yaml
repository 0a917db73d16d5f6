__context?env=prod&user=checkout:0..10:
  features: { newCheckout: true }
