/* Preferences, as people keep them. An edge is shown with the rank from each of its ends. */
#include "reading.h"

#include <string.h>

#define RANKS .wanted = (READ_RANKS | READ_PARTNERS | READ_SIDES)

static const char market[] = "5: Ann>Mercy#1#2 Ann>City#2#1 Bo>Mercy#1#1 side Mercy City";

static const char *two_files(const char *first, const char *second, read_options options)
{
  byte_span rest = {second, strlen(second)};
  const byte_source source = source_of_span(&rest, "second");
  options.receivers = &source;
  return outcome_of_bytes("first", first, strlen(first), options);
}

static void one_sheet_has_both_sides(void **state)
{
  (void)state;
  static const char *const sheets[] = {
      "Ann,Mercy,City\nBo,Mercy\nCy\nMercy,Bo,Ann\nCity,Ann,Cy\n",
      "Ann Mercy City\nBo Mercy\nCy\nMercy Bo Ann\nCity Ann Cy\n",
      "Ann\tMercy\t\tCity\nBo\tMercy\t\t\nCy\t\t\t\nMercy\tBo\tAnn\nCity\tAnn\tCy\n",
      "Ann: Mercy, City\nBo: Mercy\nCy:\nMercy: Bo, Ann\nCity: Ann, Cy\n",
      "name,1,2\nAnn,Mercy,City\nBo,Mercy,\nCy,,\nMercy,Bo,Ann\nCity,Ann,Cy\n",
      "name,choices\nAnn,Mercy,City\nBo,Mercy\nCy\nMercy,Bo,Ann\nCity,Ann,Cy\n",
      ",0,1\nAnn,Mercy,City\nBo,Mercy,NA\nCy,NA,NA\nMercy,Bo,Ann\nCity,Ann,Cy\n",
      "Round 1\n\nWho?;1st;2nd\nAnn;Mercy;City\nBo;Mercy\nCy\nMercy;Bo;Ann\nCity;Ann;Cy\n",
      ("student,choice 1,choice 2\nAnn,Mercy,City\nBo,Mercy\nCy\n\n"
       "hospital,choice 1,choice 2\nMercy,Bo,Ann\nCity,Ann,Cy\n"),
      (",name,pref1,pref2\n0,Ann,Mercy,City\n1,Bo,Mercy,\n2,Cy,,\n3,Mercy,Bo,Ann\n4,City,Ann,Cy\n"),
      ("Timestamp,Your name,Email,First choice,Second choice,Anything "
       "else?\n9:00,Ann,a@x,Mercy,City,no\n"
       "9:01,Bo,b@x,Mercy,,\n9:02,Cy,c@x,,,\n9:03,Mercy,,Bo,Ann,\n9:04,City,,Ann,Cy,\n"),
      "name,side,1,2\nAnn,s,Mercy,City\nMercy,h,Bo,Ann\nCity,h,Ann,Cy\nBo,s,Mercy\nCy,s\n",
      ("name,role,a,b\nMercy,receiver,Bo,Ann\nCity,receiver,Ann,Cy\nAnn,proposer,Mercy,City\nBo,"
       "proposer,Mercy\nCy,proposer\n"),
      "Ann,Mercy,City\nMercy,Bo,Ann\nCy\nBo,Mercy\nCity,Ann,Cy\n",
      ("name,preferences\nAnn,Mercy;City\nBo,Mercy;\nCy,\nMercy,\"Bo, Ann\"\nCity,\"['Ann', "
       "'Cy']\"\n"),
      ("person,choice,rank\nAnn,Mercy,1\nAnn,City,2\nBo,Mercy,1\nCy,,\nMercy,Ann,2\nMercy,Bo,"
       "1\nCity,Ann,1\n"),
      "student,school,student_rank,school_rank\nAnn,Mercy,1,2\nAnn,City,2,1\nBo,Mercy,1,1\nCy,,,\n",
      "Ann,Mercy,1,2\nAnn,City,2,1\nBo,Mercy,1,1\nCy\n",
      "student_rank,school_rank,student,school\n1,2,Ann,Mercy\n2,1,Ann,City\n1,1,Bo,Mercy\n,,Cy,\n",
      "a b p q\nAnn Mercy 1 2\nAnn City 2 1\nBo Mercy 1 1\nCy\n",
  };
  for (size_t i = 0; i < COUNT(sheets); i++) assert_reads(sheets[i], market, RANKS);
  assert_reads("name,choice 1\n", "0:", RANKS);
  assert_reads("name,First choice,Second choice\na,x,\nx,a,\n", "2: a>x#1#1 side x", RANKS);
  assert_reads("id,1st choice,2nd choice\n1,3,\n2,3,\n3,2,1\n", "3: 1>3#1#2 2>3#1#1 side 3", RANKS);
  assert_reads("a,x\nb\nc\nd\nx,a\n", "5: a>x#1#1 side x", RANKS);
  assert_reads("Ann,Option A\nBo,Option A\nOption A,Bo,Ann\n",
               "3: Ann>Option A#1#2 Bo>Option A#1#1 side Option A", RANKS);
}

static void each_side_may_have_a_file(void **state)
{
  (void)state;
  static const char *const firsts[] = {
      "Ann,Mercy,City\nBo,Mercy\nCy\n", "student,Mercy,City\nAnn,1,2\nBo,1,\nCy,,\n",
      "Name,Rank them [Mercy],Rank them [City]\nAnn,1E+00,2.0\nBo,1,\nCy,,\n",
      "student,school,rank\nAnn,Mercy,1\nAnn,City,2\nBo,Mercy,1\nCy,,\n"};
  static const char *const seconds[] = {"hospital;1;2\nMercy;Bo;Ann\nCity;Ann;Cy\n",
                                        ",Ann,Bo,Cy\nMercy,2,1,\nCity,1,,2\n"};
  for (size_t i = 0; i < COUNT(firsts); i++)
    for (size_t k = 0; k < COUNT(seconds); k++)
      assert_string_equal(two_files(firsts[i], seconds[k], (read_options){RANKS}), market);
  assert_string_equal(
      two_files("a,x\nb,x\n", "school,seats,1st,2nd\nx,2,b,a\n", (read_options){RANKS}),
      "3: a>x#1#2 b>x#1#1 x:..2 side x");
  assert_reads("a,x,y\nb,x\n", "4: a>x#1#1 a>y#2#1 b>x#1#1 side x y", RANKS, .indifferent = true);
}

static void a_name_may_be_on_both_sides(void **state)
{
  (void)state;
  static const char numbered[] = "4: 1>2'#1#1 1>1'#2#2 2>1'#1#1 side 1' 2'";
  assert_reads("1,2,1\n2,1\n1,2,1\n2,1\n", numbered, RANKS);
  assert_reads("id,side,choice1,choice2\n1,m,2,1.0\n1,w,2,1.0\n2,m,1,\n2,w,1,\n", numbered, RANKS);
  assert_string_equal(two_files("1 2 1\n2 1 -1\n", "1 2 1\n2 1 -1\n", (read_options){RANKS}),
                      numbered);
  assert_reads("man,woman,rank_m,rank_w\n1,1,0.5,\n", "2: 1>1'#0.5#inf side 1'", RANKS);
}

static void what_could_mean_two_things_names_its_option(void **state)
{
  (void)state;
  static const char numbers[] = "1,1,2,3\n2,2,1,3\n3,3,1,2\n1,1,2,3\n2,1,2,3\n3,1,2,3\n";
  static const char grid[] = "id,1,2\n1,2,1\n2,1,2\n",
                    turned[] = "boy,girl,girl_rank,boy_rank\na,x,1,2\n";
  assert_refused(numbers, "invalid in:1:", "--layout choices or --layout pairs", RANKS);
  assert_outcome(outcome_of_text(numbers, (read_options){RANKS, .layout = "choices"}),
                 "6:", "1>1'#1#1 1>2'#2#1");
  assert_outcome(outcome_of_text(numbers, (read_options){RANKS, .layout = "pairs"}),
                 "6:", "1>1'#2#3");
  assert_outcome(two_files(grid, grid, (read_options){RANKS}),
                 "invalid first:1:", "--layout ranks");
  assert_outcome(two_files(grid, grid, (read_options){RANKS, .layout = "ranks"}),
                 "4:", "1>1'#2#2 1>2'#1#1");
  assert_refused(turned, "invalid in:1:", "give --ranks A,B", RANKS);
  assert_reads(turned, "2: a>x#2#1 side x", RANKS, .ranks = "boy_rank,girl_rank");
  assert_reads(turned, "2: x>a#1#2 side a", RANKS, .columns = "girl,boy", .ranks = "3,4");
  assert_refused("a,b,score_a,score_b\nu,x,9,8\n", "invalid in:1:", "the lower is the better",
                 RANKS);
  assert_refused("Ann,Mercy\nBo,City\n", "invalid in:1:", "--receivers none", RANKS);
  assert_refused("Nom,Voeu\na,x\nx,a\n", "invalid in:1:", "--header yes", RANKS);
  assert_reads("Nom,Voeu\na,x\nx,a\n", "2: a>x#1#1 side x", RANKS, .header = "yes");
  assert_refused("a,x\nx,a,b\nb,x\nc,y\ny,c\n", "invalid in:3:", "column headed side", RANKS);
  assert_reads("a,x\nx,a\nc,y\ny,c\n", "4: a>x#1#1 c>y#1#1 side x y", RANKS);
  assert_non_null(strstr(last_warning(), "no list links \"c\""));
}

static void faults_are_named_with_their_line(void **state)
{
  (void)state;
  static const char *const cases[][3] = {
      {"Ann,Mercy\nBo,Mercey\nMercy,Ann,Bo\n", "invalid in:2:", "did you mean \"Mercy\"?"},
      {"Ann,Mercy\nBo,Mercy\nMercy,ann,Bo\n", "invalid in:3:", "did you mean \"Ann\"?"},
      {"Ann,Mercy\nBo,Harbour\nMercy,Ann\n", "invalid in:2:", "give it one"},
      {"a,b\nb,c\nc,a\n", "invalid in:3:", "needs two sides"},
      {"name,choice 2,choice 1\na,x,y\n", "invalid in:1:", "\"choice 1\" is out of place"},
      {"choice 1,name,choice 2\nx,a,\na,x,\n", "invalid in:1:", "out of place"},
      {"a,b,rank_a,rank_b\nu,x,1,2\nu,y,#REF!,1\n", "invalid in:3:", "the rank in column 3"},
      {"a,a\n", "invalid in:1:", "needs two sides"},
      {"a,x\na,y\nx,a\ny,a\n", "invalid in:2:", "a second row for \"a\", after that on line 1"},
      {"name,1\na,x\n,x\nx,a\n", "invalid in:3:", "no name"},
      {"name,side,1\na,s,b\nb,s,a\nx,h,a\n", "invalid in:2:", "on the same side"},
      {"name,side,1\na,s,x\nx,h,a\ny,H,a\n", "invalid in:4:", "a third side"},
      {"name,capacity,choice\na,1,x\nx,two,a\n", "invalid in:3:", "not a capacity"},
      {"a,b,rank_a,rank_b\nu,x,1,2\nu,y,nan,1\n", "invalid in:3:", "not a number"},
      {"a,b,rank_a,rank_b\nu,x,1,2\nu,,2,1\n", "invalid in:3:", "not two names"},
      {"{\"a\": [\"x\"]}", "invalid in:", "read from a table"},
      {"\n\n", "invalid in:", "empty"},
  };
  for (size_t i = 0; i < COUNT(cases); i++)
    assert_refused(cases[i][0], cases[i][1], cases[i][2], RANKS);
  assert_outcome(two_files("Ann,Mercy\n", "Mercy,Anne\n", (read_options){RANKS}),
                 "invalid second:1:", "did you mean \"Ann\"?");
  assert_reads("a,x,y,x\nx,a\ny,a\n", "3: a>x#1#1 a>y#2#1 side x y", RANKS);
  assert_non_null(strstr(last_warning(), "\"a\" lists \"x\" twice"));
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(one_sheet_has_both_sides),
      cmocka_unit_test(each_side_may_have_a_file),
      cmocka_unit_test(a_name_may_be_on_both_sides),
      cmocka_unit_test(what_could_mean_two_things_names_its_option),
      cmocka_unit_test(faults_are_named_with_their_line),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
