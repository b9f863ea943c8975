// A valid table for each connector. The generator describes these, and the comparison changes them.
export interface SampleTable {
  /** Each column's name and the rest of its definition. */
  columns: [string, string][];
  primaryKey: string[];
  options: Record<string, string>;
}

const KAFKA = { topic: 'orders', 'properties.bootstrap.servers': 'broker.invalid:9092' };
const DATABASE = {
  hostname: 'db.invalid',
  username: 'u',
  password: 'p',
  'database-name': 'shop',
  'table-name': 'orders',
};

const OPTIONS: Record<string, Record<string, string>> = {
  kafka: { ...KAFKA, 'properties.group.id': 'g', format: 'json' },
  'upsert-kafka': { ...KAFKA, 'key.format': 'json', 'value.format': 'json' },
  jdbc: { url: 'jdbc:mysql://db.invalid/shop', 'table-name': 'orders' },
  filesystem: { path: 'file:///flint-no-such-folder', format: 'json' },
  datagen: {},
  print: {},
  blackhole: {},
  'mysql-cdc': DATABASE,
  'postgres-cdc': { ...DATABASE, 'schema-name': 'public', 'slot.name': 'orders' },
  'mongodb-cdc': { hosts: 'db.invalid', database: 'shop', collection: 'orders' },
};

export const CONNECTOR_NAMES = Object.keys(OPTIONS);
export const FORMAT_NAMES = [
  'json',
  'csv',
  'raw',
  'avro',
  'avro-confluent',
  'debezium-json',
  'debezium-avro-confluent',
  'canal-json',
  'maxwell-json',
  'ogg-json',
];

export function sampleTable(connector: string): SampleTable {
  return {
    columns: [
      ['_id', 'STRING'],
      ['amount', 'INT'],
      ['placed', 'TIMESTAMP(3)'],
    ],
    primaryKey: /upsert|cdc|jdbc/.test(connector) ? ['_id'] : [],
    options: { connector, ...OPTIONS[connector] },
  };
}

export function ddlOf({ columns, primaryKey, options }: SampleTable): string {
  const elements = columns.map(([name, rest]) => `\`${name}\` ${rest}`);
  if (primaryKey.length > 0) elements.push(`PRIMARY KEY (${primaryKey.join(', ')}) NOT ENFORCED`);
  const list = Object.entries(options).map(([key, value]) => `'${key}' = '${value}'`);
  return `CREATE TABLE t (${elements.join(', ')}) WITH (${list.join(', ')})`;
}
