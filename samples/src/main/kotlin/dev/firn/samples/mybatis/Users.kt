package dev.firn.samples.mybatis

import dev.firn.ImmutableList
import dev.firn.kotlin.immutableListOf
import org.apache.ibatis.annotations.Insert
import org.apache.ibatis.annotations.Select
import org.apache.ibatis.datasource.unpooled.UnpooledDataSource
import org.apache.ibatis.mapping.Environment
import org.apache.ibatis.session.Configuration
import org.apache.ibatis.session.SqlSessionFactoryBuilder
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory

// example: mybatis-users
internal data class User(val name: String, val roles: ImmutableList<String?>)

internal interface Users {
    @Insert("INSERT INTO users VALUES (#{name}, #{roles})")
    fun add(user: User)

    @Select("SELECT name, roles FROM users ORDER BY name")
    fun all(): ImmutableList<User>
}

internal fun mybatisUsers() {
    val configuration =
        Configuration(embeddedH2()).apply {
            typeHandlerRegistry.register(ImmutableList::class.java, ArrayColumn())
            addInterceptor(ImmutableResults())
            addMapper(Users::class.java)
        }
    SqlSessionFactoryBuilder().build(configuration).openSession().use { session ->
        session.connection.prepareStatement("CREATE TABLE users (name VARCHAR, roles VARCHAR ARRAY)").execute()
        val users = session.getMapper(Users::class.java)
        users.add(User("Ada", immutableListOf("admin", null)))
        users.add(User("Bo", immutableListOf()))
        println(users.all()) // [User(name=Ada, roles=[admin, null]), User(name=Bo, roles=[])]
    }
}

// end

private fun embeddedH2(): Environment =
    Environment("sample", JdbcTransactionFactory(), UnpooledDataSource("org.h2.Driver", "jdbc:h2:mem:", null))
