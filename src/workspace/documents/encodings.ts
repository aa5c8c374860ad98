// Compiled to a file of its own: its tables are large, and few projects need them.
import iconv from 'iconv-lite';

export const { decode, encode } = iconv;
