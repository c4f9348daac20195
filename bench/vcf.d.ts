declare module "vcf" {
  const vcf: { parse(text: string): unknown[] };
  export default vcf;
}
