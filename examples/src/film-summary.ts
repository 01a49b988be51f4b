// Films, gross and mean rating by genre and age rating, in one pass.
import { summarize } from '@mangler/mangler';
import { loadFilms } from './datasets.js';
import { textTable } from './text-table.js';

export const rows = summarize(loadFilms(), {
  by: { genre: 'Major Genre', age: 'MPAA Rating' },
  measures: { films: 'cnt', gross: ['sum', 'US Gross'], rating: ['avg', 'IMDB Rating'] },
});

console.log(
  textTable(
    ['Genre', 'Age rating', 'Films', 'US gross', 'Mean rating'],
    rows.map(({ genre, age, films, gross, rating }) => [genre, age, films, gross, rating]),
  ),
);
