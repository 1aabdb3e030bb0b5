/** How Segond's verses stand in the KJV, outside the Psalms, which he numbers as the Hebrew does. */
export const SEGOND_RULES = `
  Exod 7:26-29 = 8:1; Exod 8:1-28 = 8:5; Lev 5:20-26 = 6:1; Lev 6:1-23 = 6:8; Num 30:1 = 29:40;
  Num 30:2-17 = 30:1; 1Sam 20:43 = 20:42; 1Sam 24:1 = 23:29; 1Sam 24:2-23 = 24:1; 1Kgs 22:44-54 = 22:43;
  2Chr 13:23 = 14:1; 2Chr 14:1-14 = 14:2; Job 39:1-3 = 38:39; Job 39:4-33 = 39:1; Job 39:34-38 = 40:1;
  Job 40:1-19 = 40:6; Job 40:20-28 = 41:1; Job 41:1-25 = 41:10; Eccl 4:17 = 5:1; Eccl 5:1-19 = 5:2;
  Eccl 12:1-2 = 11:9; Eccl 12:3-16 = 12:1; Song 7:1 = 6:13; Song 7:2-14 = 7:1; Isa 8:23 = 9:1;
  Isa 9:1-20 = 9:2; Isa 63:19 = 63:19 + 64:1; Isa 64:1-11 = 64:2; Ezek 21:1-5 = 20:45; Ezek 21:6-37 = 21:1;
  Hos 2:1-2 = 1:10; Hos 2:3-25 = 2:1; Hos 12:1 = 11:12; Hos 12:2-15 = 12:1; Jonah 2:1 = 1:17;
  Jonah 2:2-11 = 2:1; Mic 4:14 = 5:1; Mic 5:1-14 = 5:2; Nah 2:1 = 1:15; Nah 2:2-14 = 2:1; Mark 9:51 = 9:50;
  Acts 19:40 = 19:40 + 19:41; 2Cor 13:12 = 13:12 + 13:13; 2Cor 13:13 = 13:14; 3John 1:15 = 1:14;
  Rev 12:18 = 13:1;
`;
