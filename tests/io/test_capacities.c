/* The table of --capacities, and the search for near names. */
#include "files/table/near_name.h"
#include "reading.h"

#include <string.h>

static const char choices[] = "student,project\nAnn,Robotics\nBo,Robotics\nBo,Compilers\n";
static const char numbered[] = "from,to\n1,1\n2,1\n3,2\n";

/* The outcome without the edges and the sides. */
static const char *capacities_of(const char *edges, const char *table)
{
  static char text[1200];
  byte_span bytes = {table, strlen(table)};
  byte_source source = source_of_span(&bytes, "table");
  const char *outcome = outcome_of_bytes("in", edges, strlen(edges),
                                         (read_options){.wanted = READ_SIDES | READ_PARTNERS,
                                                        .header = "yes",
                                                        .sides_by_column = edges == numbered,
                                                        .capacities = &source});
  if (!is_digit(outcome[0])) return outcome;
  snprintf(text, sizeof text, "%s", strchr(strrchr(outcome, '>'), ' ') + 1);
  char *sides = strstr(text, " side ");
  if (sides) *sides = '\0';
  return text;
}

static void greatest_numbers_are_read_as_people_keep_them(void **state)
{
  (void)state;
  static const char *const tables[] = {
      "Robotics 2\nCompilers 10\n",
      "Robotics,2\nCompilers,10\nRobotics,2\n",
      "2,Robotics\n10,Compilers\n",
      "project,number\nRobotics,2.0\nCompilers,1e1\n",
      "Places;Project\n2,0;Robotics\n10;Compilers\n",
      "Spring term\n\nproject,room,Max. students\nRobotics,12,2\nCompilers,7,10\n",
      "project\tsupervisor\tn\nRobotics\tLee\t2\nCompilers\tOkafor\t10\n",
      "id,title,capacity\n1,Robotics,2\n2,Compilers,10\n",
      ",project,seats\n0,Robotics,2\n1,Compilers,10\n",
      ",0\nRobotics,2\nCompilers,10\n",
      ",capacity\nRobotics,2\nCompilers,10\n",
      "\"x\"\n\"Robotics\" 2\n\"Compilers\" 10\n",
  };
  for (size_t i = 0; i < sizeof tables / sizeof *tables; i++)
    assert_string_equal(capacities_of(choices, tables[i]), "Robotics:..2 Compilers:..10");
}

static void least_numbers_come_by_place_or_by_heading(void **state)
{
  (void)state;
  static const char *const tables[] = {
      "Robotics 1 2\nCompilers 0 inf\n",
      "name,least,greatest\nRobotics,1,2\nCompilers,0,\n",
      "name,maxLoad,minLoad\nRobotics,2,1\nCompilers,unlimited,0\n",
      "name,lower_quota,upper_quota\nRobotics,1,2\nCompilers,0,1e30\n",
      "name,minimum capacity,capacity\nRobotics,1,2\nCompilers,0,NA\n",
  };
  for (size_t i = 0; i < sizeof tables / sizeof *tables; i++)
    assert_string_equal(capacities_of(choices, tables[i]), "Robotics:1..2 Compilers:0..inf");
  assert_string_equal(capacities_of(choices, "who,required\nBo,2\n"), "Bo:2..2");
  assert_string_equal(capacities_of(choices, "who,at least\nBo,2\n"), "Bo:2..inf");
  assert_string_equal(capacities_of(choices, "who,min,max\nBo,,2\n"), "Bo:..2");
}

static void faults_are_named_with_their_line(void **state)
{
  (void)state;
  static const char *const cases[][3] = {
      {"Robotics,2\nCompliers,1\n", "invalid table:2:", "did you mean \"Compilers\"?"},
      {"robotics,2\n", "invalid table:1:", "did you mean \"Robotics\"?"},
      {"Robotics,2\nDatabases,1\n", "invalid table:2:", "no node \"Databases\""},
      {"Robotics,2\nRobotics,3\n", "invalid table:2:", "a second, different capacity"},
      {"Robotics,2.5\n", "invalid table:1:", "not whole"},
      {"Robotics,-1\n", "invalid table:1:", "not a number of partners"},
      {"Robotics,two\nCompilers,1\n", "invalid table:1:", "not a number of partners"},
      {"name,max\nRobotics,\nCompilers,1\n", "invalid table:2:", "write inf for no limit"},
      {"Robotics,3,2\n", "invalid table:1:", "above the greatest"},
      {"Robotics,inf,inf\nCompilers,1,1\n", "invalid table:1:", "at least inf"},
      {"name,max\n,1\nRobotics,1\n", "invalid table:2:", "no name"},
      {"name,room,year\nRobotics,1,2\n", "invalid table:1:", "head them min and max"},
      {"name,seats,places\nRobotics,1,2\n", "invalid table:1:", "both fit"},
      {"name,max\n", "invalid table:", "no row"},
      {"", "invalid table:", "no row"},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    assert_outcome(capacities_of(choices, cases[i][0]), cases[i][1], cases[i][2]);
}

static void a_project_that_nobody_chose_is_left_out(void **state)
{
  (void)state;
  assert_string_equal(capacities_of(choices, "Robotics,2\nCompilers,1\nOptics,4\n"),
                      "Robotics:..2 Compilers:..1");
  assert_non_null(strstr(last_warning(), "\"Optics\" has a capacity but no edge"));
  assert_outcome(capacities_of(choices, "Robotics,0,2\nCompilers,0,1\nOptics,1,4\n"),
                 "invalid table:3:", "can get no partner");
}

static void names_on_both_sides_are_settled_or_refused(void **state)
{
  (void)state;
  assert_string_equal(capacities_of(numbered, "1,2\n2,3\n"), "1':..2 2':..3");
  assert_string_equal(capacities_of(numbered, "1,2\n3,3\n"), "1:..2 3:..3");
  assert_string_equal(capacities_of(numbered, "1,2\n1',3\n"), "1:..2 1':..3");
  assert_outcome(capacities_of(numbered, "1,2\n"), "invalid table:1:", "as in \"1'\"");
}

static uint32_t nearest(const char *misspelt)
{
  static const char *const names[] = {"Zo\xC3\xAB", "St Mary's Hospital", "p10", "p1", "a"};
  near_search search;
  near_start(&search, span_of(misspelt));
  for (uint32_t i = 0; i < sizeof names / sizeof *names; i++)
    near_offer(&search, span_of(names[i]), i);
  return search.best;
}

static void near_names_take_few_slips(void **state)
{
  (void)state;
  assert_int_equal(nearest("zoe"), 0);
  assert_int_equal(nearest("St.  Marys Hopsital"), 1);
  assert_int_equal(nearest("P1"), 3);
  assert_int_equal(nearest("A"), 4);
  assert_int_equal(nearest("b"), BERGE_NONE);
  assert_int_equal(nearest("St Luke's Hospital"), BERGE_NONE);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(greatest_numbers_are_read_as_people_keep_them),
      cmocka_unit_test(least_numbers_come_by_place_or_by_heading),
      cmocka_unit_test(faults_are_named_with_their_line),
      cmocka_unit_test(a_project_that_nobody_chose_is_left_out),
      cmocka_unit_test(names_on_both_sides_are_settled_or_refused),
      cmocka_unit_test(near_names_take_few_slips),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
