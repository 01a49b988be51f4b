// What our two languages share, which they reach through `/internal`. Nothing here is public.
export {};
