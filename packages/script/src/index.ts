// The engine is for our own languages, which reach it through `/internal`. Nothing here is public.
export {};
