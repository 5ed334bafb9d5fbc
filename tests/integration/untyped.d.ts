// Packages that bring no types.
declare module "jsonld";
declare module "rdf-canonize";
declare module "whatwg-url";
