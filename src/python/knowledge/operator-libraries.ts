// Libraries in which `==` builds a query or compares element by element.

export const QUERY_PACKAGES: readonly string[] = [
  'sqlalchemy',
  'flask_sqlalchemy',
  'sqlmodel',
  'peewee',
  'pypika',
  'beanie',
];
export const ARRAY_PACKAGES: readonly string[] = ['numpy', 'pandas', 'polars', 'xarray', 'pyspark', 'dask'];

/** Functions, methods and keywords that take a condition of such a library. */
export const CONDITION_TAKERS =
  /^(?:filter|where|having|and_|or_|not_|case|when|join|outerjoin|join_from|on|has|exists|mask|onclause|whereclause|primaryjoin|secondaryjoin|\w+_where)$/;
