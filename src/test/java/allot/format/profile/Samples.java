package allot.format.profile;

import java.util.List;

/** One profile, {@link Read#ROOMS}, as different tools export it. */
final class Samples {
  static final String GOOGLE_GRID =
      """
      "Timestamp","Username","Your name","Order the rooms [Attic]","Order the rooms [Garden]","Order the rooms [Loft, north]","Anything else?"
      "2025/09/14 8:02:11 PM GMT+2","p1@example.org","P1","First choice","Second choice","Third choice","The attic is my 1st choice, by far"
      "2025/09/14 8:40:53 PM GMT+2","p2@example.org","P2","First choice","Third choice","Second choice",""
      "2025/09/15 7:15:00 AM GMT+2","p3@example.org","P3","Second choice","First choice","Third choice","No stairs;
      please"
      """;

  static final String GOOGLE_DROPDOWNS =
      """
      Timestamp,First name,What is your first choice?,Why is it your first choice?,What is your second choice?,What is your third choice?
      9/14/2025 20:02:11,P1,Attic,The view,Garden,"Loft, north"
      9/14/2025 20:40:53,P2,Attic,Quiet,"Loft, north",Garden
      9/15/2025 7:15:00,P3,Garden,,Attic,"Loft, north"
      """;

  static final String QUALTRICS =
      """
      StartDate,Status,Progress,Duration (in seconds),Finished,ResponseId,Q1,Q2_1,Q2_2,Q2_4,Q3
      Start Date,Response Type,Progress,Duration (in seconds),Finished,Response ID,What is your name?,Drag to rank - best on top - Attic,Drag to rank - best on top - Garden,"Drag to rank - best on top - Loft, north",Years in the house
      "{""ImportId"":""startDate"",""timeZone"":""Europe/Paris""}","{""ImportId"":""status""}","{""ImportId"":""progress""}","{""ImportId"":""duration""}","{""ImportId"":""finished""}","{""ImportId"":""_recordId""}","{""ImportId"":""QID1_TEXT""}","{""ImportId"":""QID2_1""}","{""ImportId"":""QID2_2""}","{""ImportId"":""QID2_4""}","{""ImportId"":""QID3""}"
      2025-09-14 20:02:11,0,100,41,1,R_1hK,P1,1,2,3,2
      2025-09-14 20:40:53,0,100,3,1,R_3pQ,P2,1,3,2,1
      2025-09-15 07:15:00,0,100,77,1,R_2zz,P3,2,1,3,3
      """;

  static final String MICROSOFT_FORMS =
      """
      ID,Start time,Completion time,Email,Name,Last modified time,Full name,Which days suit you?,Put the rooms in order
      1,9/14/25 20:01:02,9/14/25 20:02:11,anonymous,,,P1,Mon;Tue;,"Attic;Garden;Loft, north;"
      2,9/14/25 20:39:40,9/14/25 20:40:53,anonymous,,,P2,Mon;Wed;,"Attic;Loft, north;Garden;"
      3,9/15/25 7:14:01,9/15/25 7:15:00,anonymous,,,P3,Tue;Wed;,"Garden;Attic;Loft, north;"
      """;

  static final String TWO_HEADER_ROWS =
      """
      Respondent ID,Start Date,Name,Rank the rooms,,
      ,,,Attic,Garden,"Loft, north"
      1184,2025-09-14,P1,1,2,3
      1185,2025-09-14,P2,1,3,2
      1186,2025-09-15,P3,2,1,3
      """;

  static final String TYPED_BY_HAND =
      """
      House draw, autumn;;;
      Date;14.09.2025;;
      ;;;
      NAME ; 3rd ; 1st ; 2nd
      P1; Loft, north;Attic;Garden

      P2;garden;ATTIC ;Loft,  north
      P3;Loft, north;Garden;Attic
      ;;;
      """;

  static final String PANDAS =
      """
      \tstudent\tshoe size\tAttic\tGarden\tLoft, north
      0\tP1\t38\t1.0\t2.0\t3.0
      1\tP2\t44\t1.0\t3.0\t2.0
      2\tP3\t41\t2.0\t1.0\t3.0
      """;

  static final String LINES =
      """
      House draw
      # best first
      P1: Attic > Garden > Loft, north
      P2:attic>Loft, north>Garden   # sent late
      P3: Garden -> Attic -> Loft, north
      """;

  static final String JSON =
      """
      {"kind": "witness", "agents": ["P1", "P2", "P3"], "items": ["Attic", "Garden", "Loft, north"],
       "profile": [["Attic", "Garden", "Loft, north"], ["Attic", "Loft, north", "Garden"],
                   ["Garden", "Attic", "Loft, north"]],
       "violation": {"profile": "not this one"}}
      """;

  static final String PREFLIB =
      """
      # FILE NAME: rooms.toi
      # DATA TYPE: toi
      # NUMBER ALTERNATIVES: 4
      # NUMBER VOTERS: 3
      # NUMBER UNIQUE ORDERS: 3
      # ALTERNATIVE NAME 1: Attic: "east"
      # ALTERNATIVE NAME 2: Garden
      # ALTERNATIVE NAME 3: Loft, north
      # ALTERNATIVE NAME 4: Shed
      2: 2, {3, 1}
      0: 1,2
      1: 3,{1,2,4}
      """;

  static final String LEGACY =
      """
      4
      0,Attic: "east"\s
      1,Garden\s
      2,Loft, north\s
      3,Shed\s
      3,3,3
      2,1,{2,0},1,{}
      0,0,1,
      1,2,{0,1,3}\
      """;

  static List<String> rooms() {
    return List.of(
        GOOGLE_GRID,
        GOOGLE_DROPDOWNS,
        QUALTRICS,
        MICROSOFT_FORMS,
        TWO_HEADER_ROWS,
        TYPED_BY_HAND,
        PANDAS,
        LINES,
        JSON);
  }

  private Samples() {}
}
