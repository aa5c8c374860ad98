import library from './library.cjs';

export const { FootgunError, checkRepository, checkSource } = library;
