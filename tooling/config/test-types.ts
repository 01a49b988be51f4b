// The sample data's types, for the type tests.

export interface Line {
  sku: string;
  qty: number;
}

export interface Order {
  id: number;
  buyer: { full_name: string } | null;
  lines: Line[];
}

export interface Shop {
  open_orders: Order[];
  past_orders: Order[];
  meta: { 'page.size': number };
}
