// charconv.dll: conversion between Unicode and other character sets.
import { Library } from '../../abi/index.js';
import { converterExports } from './converter.js';
import { ownTableExports } from './own-tables.js';
import { utfExports } from './utf.js';

export const library = new Library(converterExports, ownTableExports, utfExports);
