// include: reconstruction/rows
