-- Orders that took more than a day to ship. Without a watermark on `shipments`, this is not an interval join.

CREATE TABLE orders (
  id        BIGINT,
  customer  STRING,
  placed_at TIMESTAMP(3),
  WATERMARK FOR placed_at AS placed_at - INTERVAL '5' SECOND
) WITH (
  'connector' = 'kafka',
  'topic' = 'orders',
  'properties.bootstrap.servers' = 'kafka:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);

CREATE TABLE shipments (
  order_id   BIGINT,
  shipped_at TIMESTAMP(3)
) WITH (
  'connector' = 'kafka',
  'topic' = 'shipments',
  'properties.bootstrap.servers' = 'kafka:9092',
  'scan.startup.mode' = 'earliest-offset',
  'format' = 'json'
);

SELECT o.id, o.customer, s.shipped_at
FROM orders o
JOIN shipments s ON o.id = s.order_id
 AND s.shipped_at BETWEEN o.placed_at + INTERVAL '1' DAY
                      AND o.placed_at + INTERVAL '7' DAY;
