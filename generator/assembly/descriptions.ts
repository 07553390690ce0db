/** Rules that tell a sentence which only describes from one which may be a step. In doubt they say no. */
import { withoutAsides } from "../document/sentences.js";

const changed =
  "set|reset|cleared|zeroed|initiali[sz]ed|inferred|invoked|assigned|incremented|increased|decremented|decreased|" +
  "multiplied|divided|doubled|halved|negated|inverted|shifted|clamped|clipped|rounded|copied|swapped|exchanged|" +
  "replaced|advanced|repeated|skipped|omitted|added|subtracted";
const passiveStep = new RegExp(`\\b(is|are|be|gets?) (\\w+ly |then |both |first |now |also |not )?(${changed})\\b`);
const command =
  /^(\w+, )?(set|let|invoke|call|run|apply|return|repeat|skip|stop|exit|go|add|subtract|multiply|divide|double|halve|negate|increment|increase|decrement|decrease|swap|exchange|copy|clear|reset|clamp|clip|round|shift|sort|store|save|load|read|write|use|make|do|perform|compute|replace|discard|ignore|output)\b(?! \S+ (is|are)\b)/i;
const exit = /\bprocess (\w+ )?(terminates|exits|stops|ends|returns immediately)\b/;
const governed = /^(if|otherwise|else|unless|when|whenever|while|until|for (?!example)|then|finally|next)\b/i;
const arithmetic =
  /\bprocess (\w+ )?(adds|subtracts|multiplies|divides|doubles|halves|negates|shifts|clamps|clips|rounds|clears|resets|increments|decrements|increases|decreases)\b/;
const formula = /(?<![<>!=])=(?!=)|\.\./;

/** "**lamp** equal to 1 indicates that ...", "gain specifies ...": it gives a meaning, whatever follows. */
const meaning =
  /^((?!\b(is|are)\b)[\w[\] ,])+?(( equal to| greater than) \w+,?)? (specif(y|ies)|gives?|indicates?|means|represents?|contains?|holds?|signif(y|ies))\b/i;
const overview =
  /^(this (process|section|function|block|filter)|the (\w+ ){0,3}process|it) (also |only |first )?(?!(is|has|does|returns|sets|calls|invokes|repeats|skips)\b)\w+s\b|^(in other words|note that|see)\b/i;
/** Openings after which no words can make a step. */
const commentary =
  /^(for example|the purpose of|this process is invoked (to|as)|the [a-z ]+ process is invoked (for|to) [a-z ,]+\.$|where [\w ]+ (is a function that|(is|are) [a-z ]*in the CDF selection))/i;
/** An identifier, a number or an operator. */
const technical = /\w_\w|\b[a-z]+[A-Z0-9]|\b[A-Z][a-z]+[A-Z]|\d|[[\]+*/<>=&|^%]|\b(zero|one|two)\b|\b[b-zB-HJ-Z]\b/;

function bare(sentence: string): string {
  return withoutAsides(sentence.replace(/^\((.*)\)\.?$/, "$1")).replace(
    /\[section [^\]]*\](\[\])?|\bannex [A-Z]\b|\*\*/gi,
    "",
  );
}

function looksLikeStep(text: string): boolean {
  return passiveStep.test(text) || command.test(text) || exit.test(text);
}

/** In a section of definitions, outside any function, all but steps describe. */
export function describesDefinition(sentence: string): boolean {
  const text = bare(sentence);
  const verb = meaning.exec(text);
  return verb && !governed.test(text) ? !passiveStep.test(verb[0]) : !looksLikeStep(text);
}

/** Inside a process, a sentence describes if it gives a meaning or an overview, or mentions nothing to compute with. */
export function describesProcess(sentence: string, variables: ReadonlySet<string>): boolean {
  const text = bare(sentence);
  if (commentary.test(text)) return true;
  if (looksLikeStep(text) || governed.test(text) || formula.test(text)) return false;
  if (arithmetic.test(text) && (text.match(/\w+/g) ?? []).some((word) => variables.has(word) || /^\d/.test(word)))
    return false;
  if (sentence.startsWith("(") || /^\w+\.?$/.test(text) || meaning.test(text) || overview.test(text)) return true;
  const subject = /^(?:the (?:variable |array |value of )?)?(\w+)/i.exec(text)?.[1] ?? "";
  return !technical.test(text) && !variables.has(subject) && !/\bvariable\b/.test(text);
}

/** In a process only the set phrase counts, since "shall" may as well give a step. */
export function statesRequirement(sentence: string, isInProcess: boolean): boolean {
  if (/\bis a requirement\b/i.test(sentence)) return true;
  return !isInProcess && /\b(shall|must)\b/.test(sentence);
}
