/** The columns of an order that a customer's report may read. The editor and the server share them. */
export const fields = {
  id: 'number',
  placed: 'date',
  product: 'text',
  region: 'text',
  quantity: 'number',
  total: 'number',
  paid: 'boolean',
} as const;
