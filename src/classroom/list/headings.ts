// What a column's heading says that it holds.

export const ROLES = ["name", "first", "last", "id", "username", "email", "unused"] as const;
export type Role = (typeof ROLES)[number];

export const plainWord = (text: string): string =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "")
    .normalize("NFC");

const anyOf = (...words: string[]): RegExp => new RegExp(`^(?:${words.join(" ").replaceAll(" ", "|")})$`);

/** Without accents, spaces or case. The first that fits is taken. */
const HEADINGS: readonly (readonly [Role | "count", RegExp])[] = [
  ["unused", /parent|guardian|eltern|erziehung/],
  ["count", anyOf("no nr n num row line lfdnr lp 序号 番号")],
  [
    "first",
    anyOf(
      "(student|legal)?(first|given|fore|preferred|christian)(name)?s? vorname[n]? rufname prenoms? voornaam roepnaam",
      "fornamn fornavn etunimi imie jmeno primeironome nomeproprio имя 名",
    ),
  ],
  [
    "last",
    anyOf(
      "(student|legal)?(last|family|sur)(name)?s? nachname familienname nomdefamille (primer|segundo)?apellidos?",
      "apelidos? sobrenome ultimonome cognome cognoms achternaam efternamn etternavn efternavn sukunimi nazwisko prijmeni",
      "soyadı? фамилия 姓",
    ),
  ],
  [
    "name",
    anyOf(
      "(students?|pupils?|learners?|participants?|full|display|studentfull)?(names?)? sortablename vollstandigername",
      "nom(complet)? nombres?(completo|yapellidos)? nome(completo)? (volledige)?naam namn navn nimi adı? eleves? alumnos?",
      "alunos? estudiantes? schuler(in)? etudiants? studente фио 氏名 姓名",
    ),
  ],
  [
    "username",
    anyOf(
      "(sis)?(username|login|loginid|netid) benutzername anmeldename nomdutilisateur nombredeusuario usuario",
      "nomedeutilizador nomeutente gebruikersnaam",
    ),
  ],
  [
    "email",
    /^(student|school)?e?mail|^(adresse|direccion|endereco|indirizzo).*(mail|courriel|correo)|^(courriel|correo|epost|sahkoposti)/,
  ],
  [
    "id",
    anyOf(
      "(student|pupil|user|sis|sisuser|candidate|roll|admission|orgdefined)?(id|idnumber|number|no|nr|num|code)",
      "identifier identifiant identificador idnummer matrikel(nummer|nr)? matricul[ea] matricola codigo codiceidentificativo",
      "numero(deid|didentification|deidentificacao|etudiant|detudiant)? studentnummer leerlingnummer 学号 学籍番号",
    ),
  ],
  [
    "unused",
    anyOf(
      "class course group groups section status role form year tutor teacher grade mark house gender sex city town country",
      "institution department abteilung klasse gruppe classe groupe statut grupo curso turma middlenames? notes? comments? 性别 性別 班级",
    ),
  ],
];

/** "count" is a number that may be an id, or only the row's. */
export function roleOf(heading: string): Role | "count" | undefined {
  if (/^(#|№)$/.test(heading)) return "count";
  const plain = plainWord(heading);
  return plain ? HEADINGS.find(([, words]) => words.test(plain))?.[0] : undefined;
}
