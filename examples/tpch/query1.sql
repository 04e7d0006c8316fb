-- TPC-H query 1, the pricing summary. Amounts have two places, so the products lose nothing at four
-- and six. Only the means are rounded.
SELECT l_returnflag, l_linestatus,
       dec_sum(l_quantity) AS sum_qty,
       dec_sum(l_extendedprice) AS sum_base_price,
       dec_sum(dec_mul(l_extendedprice, 1.00 - l_discount, 4)) AS sum_disc_price,
       dec_dot(dec_mul(l_extendedprice, 1.00 - l_discount, 4), 1.00 + l_tax, 6) AS sum_charge,
       dec_avg(l_quantity, 6) AS avg_qty,
       dec_avg(l_extendedprice, 6) AS avg_price,
       dec_avg(l_discount, 6) AS avg_disc,
       count(*) AS count_order
FROM lineitem
WHERE l_shipdate <= DATE '1998-09-02'
GROUP BY l_returnflag, l_linestatus
ORDER BY l_returnflag NULLS FIRST, l_linestatus NULLS FIRST
