import { PGlite } from '@electric-sql/pglite';

const PAGE = 1000;

const FIRST_REPORT = `pick($.total >= {{least:number=0 Smallest order}})
pick({{region:["North","South","West"]? Region}} == null || $.region == {{region}})
summarize({month: yearMonth($.placed), product: $.product, sales: sum($.total)})
sort($.month)
totals()
format("$#,##0.00", $.sales)
format("mmm yyyy", $.month)
chart("stacked", $.month, $.sales, $.product)
title("Sales by month")`;

/** PostgreSQL in memory, with made-up orders for the customers 1 and 2, and a report for each. */
export async function openDatabase(): Promise<PGlite> {
  const database = await PGlite.create();
  await database.exec(`
    create table reports (customer int, name text, script text, primary key (customer, name));
    create table orders (
      customer int, id int, placed date, product text, region text, quantity int,
      total numeric(10, 2), paid boolean, primary key (customer, id)
    );
    select setseed(0.5);
    insert into orders
      select case when id % 3 = 0 then 2 else 1 end, id, date '2024-01-01' + floor(sqrt(random()) * 366)::int,
        (array['Tea', 'Coffee', 'Cocoa', 'Juice'])[1 + id % 4],
        (array['North', 'South', 'West'])[1 + floor(random() * 3)],
        1 + id % 5, (1 + id % 5) * (4 + random() * 20), random() < 0.9
      from generate_series(1, 9000) id;
  `);
  await database.query(`insert into reports select generate_series(1, 2), 'Sales by month', $1`, [
    FIRST_REPORT,
  ]);
  return database;
}

/** Some columns of one customer's orders. They come by the page, so that others' queries get their turn. */
export async function* ordersOf(
  database: PGlite,
  customer: number,
  columns: readonly string[],
): AsyncGenerator<object> {
  const list = [...new Set(['id', ...columns])].map((name) => `"${name}"`).join(', ');
  const query = `select ${list} from orders where customer = $1 and id > $2 order by id limit ${PAGE}`;
  for (let after: number | undefined = 0; after !== undefined;) {
    const { rows }: { rows: { id: number }[] } = await database.query(query, [customer, after]);
    yield* rows;
    after = rows[PAGE - 1]?.id;
  }
}
